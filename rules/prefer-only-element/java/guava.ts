export const MORE_COLLECTORS = "com.google.common.collect.MoreCollectors";
