export const messages = {
  stream:
    "Collect `{{name}}` once with `toList()`, or open a new stream: `{{first}}` on line {{line}} has used it up, and a second use throws `IllegalStateException`.",
  streamInLoop:
    "Collect `{{name}}` once with `toList()`, or open a new stream each time: it is made once, on line {{line}}, and the second round throws `IllegalStateException`.",
  droppedStage:
    "Go on with the result of `{{first}}` on line {{line}}: that stage has used up `{{name}}`, and a second use throws `IllegalStateException`.",
  field:
    "Keep a collection in `{{name}}`, and open a stream for each call: it gets one stream, and the second call of `{{method}}()` throws `IllegalStateException`.",
  iterable:
    "Collect the stream once with `toList()`: `{{name}}` asks one stream for every iterator, and a second walk throws `IllegalStateException`.",
  iterator:
    "Spread `{{name}}` into an array once, or make a new iterator: `{{first}}` on line {{line}} has used it up, so elements are missing here.",
  closedIterator:
    "Read `{{name}}` with `next()`, or collect it once: `{{first}}` on line {{line}} closes it on stopping early, so nothing is left here.",
  iteratorInLoop:
    "Spread `{{name}}` into an array once, or make a new iterator each time: it is made once, on line {{line}}, and the first round uses it up.",
};

export type MessageId = keyof typeof messages;
