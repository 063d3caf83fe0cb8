// A host's metadata is an attribute of the document, so no edit of the user's can reach it.

import type { Node } from "prosemirror-model";
import type { Command } from "prosemirror-state";
import type { ElementAttrs } from "../../document/elements";
import { parseElement } from "../../document/parse";
import { byHost } from "../../document/transactions";
import type { ExtensionElement } from "../../host/records";
import { describeAttrs, isSame } from "./find";

export function metadataOf(doc: Node): ExtensionElement[] {
  return (doc.attrs.metadata as ElementAttrs[]).map((attrs) => describeAttrs(attrs, 0, 0));
}

function change(update: (all: ElementAttrs[], doc: Node) => ElementAttrs[]): Command {
  return ({ tr, doc }, dispatch) => {
    const before = doc.attrs.metadata as ElementAttrs[];
    const after = update(before, doc);
    if (JSON.stringify(after) === JSON.stringify(before)) return false;
    dispatch?.(byHost(tr.setDocAttribute("metadata", after)));
    return true;
  };
}

export function addMetadata(tag: string): Command {
  return change((all) => [...all, parseElement(tag)]);
}

/** Null removes it. */
export function replaceMetadata(element: ExtensionElement, tag: string | null): Command {
  return change((all, doc) => {
    const index = metadataOf(doc).findIndex((each) => isSame(each, element));
    return index < 0 ? all : all.toSpliced(index, 1, ...(tag === null ? [] : [parseElement(tag)]));
  });
}
