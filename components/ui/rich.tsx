import { Children, type ReactNode } from "react";
import { translator, type MessageKey } from "@/lib/language/translate.ts";

type Tag = (content: ReactNode) => ReactNode;

const b: Tag = (content) => <strong>{content}</strong>;

/** Like `t`, for a sentence with elements in it: `{name}` takes a node, and `<link>…</link>` a function. `<b>` is given. */
export function rich(key: MessageKey, values: Readonly<Record<string, ReactNode | Tag>> = {}): ReactNode {
  return Children.toArray(translator().rich(key, { b, ...values }) as ReactNode);
}
