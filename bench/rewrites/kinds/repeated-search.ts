import type { Kind } from "../kind.ts";

export const NESTED_SCAN: readonly Kind[] = [
  {
    name: "contains",
    match: "half miss",
    isQuadratic: true,
    script: `return items.filter((item) => others.includes(item));`,
    java: `return items.stream().filter(item -> others.contains(item)).collect(Collectors.toList());`,
  },
  {
    name: "find by a key",
    match: "half miss",
    isQuadratic: true,
    script: `
      const users = others.map((id) => ({ id }));
      return items.map((item) => users.find((user) => user.id === item));`,
    java: `
      record User(Integer id) {}
      List<User> users = others.stream().map(User::new).collect(Collectors.toList());
      List<User> result = new ArrayList<>();
      for (Integer item : items) {
        result.add(users.stream().filter(user -> user.id().equals(item)).findFirst().orElse(null));
      }
      return result;`,
  },
];

export const CHECK_THEN_GET: readonly Kind[] = [
  {
    name: "double search",
    match: "middle",
    script: `
      if (items.some((item) => item === target)) {
        return items.find((item) => item === target);
      }
      return -1;`,
    java: `
      if (items.stream().anyMatch(item -> item == target)) {
        return items.stream().filter(item -> item == target).findFirst().get();
      }
      return -1;`,
  },
];
