import { HtmlReader } from "../document/parse";
import { defineSchema } from "../document/schema";
import { toHtml } from "../document/serialize";
import { setStylesheets } from "../drawing/appearance";
import { revealSelection } from "../drawing/scrolling";
import { copy } from "../features/clipboard/copy";
import { Pointer } from "../features/clipboard/pointer";
import { allElements, describeElement } from "../features/extensions/find";
import type { CommandTable } from "../features/feature";
import { type Formula, typesetAll } from "../features/formulas/equations";
import { outline } from "../features/headings/outline";
import type { ImageFacts } from "../features/images/cache";
import { resolveSource } from "../features/images/sources";
import { activateLink } from "../features/links/activation";
import { markCalls } from "../features/range-marks/calls";
import { regionCalls } from "../features/regions/calls";
import { deactivateSearch, stepActiveSearch } from "../features/search/commands";
import { offerKey, type } from "../features/typing/input";
import { forwardErrors } from "../host/errors";
import { fromJson, type Json, toJson } from "../host/json";
import type { Host } from "../host/messages";
import { receiver } from "../host/receiver";
import type { Settings } from "../host/settings";
import { catchUpWithSelection, installWorkarounds } from "../host/webview";
import { editingCommands, readingCommands } from "./commands";
import { Editor } from "./editor";
import { FEATURES } from "./features";
import { UserScripts } from "./user-scripts";

/** The one Java object that the page holds. It stays in this closure. */
interface JavaBridge {
  post(json: string): void;
}

type CallsOf<T extends CommandTable> = { [Name in keyof T]: (...args: Parameters<T[Name]>) => boolean };

function commandCalls<T extends CommandTable>(table: T, editor: Editor, allowed: () => boolean): CallsOf<T> {
  const entries = Object.entries(table).map(([name, create]) => [
    name,
    (...args: never[]) => allowed() && editor.run(create(...args)),
  ]);
  return Object.fromEntries(entries) as CallsOf<T>;
}

function keyboardCalls(editor: Editor) {
  const { view } = editor;
  return {
    focus: () => view.focus(),
    revealSelection: () => revealSelection(view),
    /** Says whether the document used the key; if not, Java moves the focus. */
    pressTab(shiftKey: boolean) {
      const event = new KeyboardEvent("keydown", { key: "Tab", shiftKey });
      return view.editable && Boolean(view.someProp("handleKeyDown", (handle) => handle(view, event)));
    },
    offerKey: (keyCode: number, shiftKey: boolean, ctrlKey: boolean, altKey: boolean, metaKey: boolean) =>
      offerKey(view, { keyCode, shiftKey, ctrlKey, altKey, metaKey }),
    pressEscape: () => editor.run(deactivateSearch),
    /** A read-only view gets no keys, but an active search goes on in it. */
    stepSearch: (backward: boolean) => editor.run(stepActiveSearch(backward ? "BACKWARD" : "FORWARD")),
    /** For the characters that WebView drops. */
    type: (text: string) => type(view, text),
    compose: (committed: string, composed: string, caret: number) =>
      editor.composer.compose(committed, composed, caret),
    endComposition: () => editor.composer.end(),
  };
}

function contentCalls(editor: Editor) {
  const { view } = editor;
  return {
    load: (html: string, keepPlace: boolean) => editor.load(new HtmlReader().read(html), keepPlace),
    beginLoading() {
      editor.composer.end();
      editor.incoming = new HtmlReader();
    },
    loadPart: (html: string) => void editor.incoming?.read(html),
    finishLoading: () => void (editor.incoming && editor.load(editor.incoming, false)),
    abandonLoading: () => void (editor.incoming = null),
    restart: () => editor.restart(),
    getHtml: () => toHtml(view.state.doc.content),
    htmlPieces: (knownLength: number) => toJson(editor.sync.htmlPieces(view.state.doc, knownLength)),
    textChange: (fromNothing: boolean) => toJson(editor.sync.textChange(view.state.doc, fromNothing)),
  };
}

/** Every call that Java makes. A test holds this table and Java's `Calls` to the same names and types. */
function callTable(editor: Editor, host: Host) {
  const { view } = editor;
  const pointer = new Pointer(view);
  const scripts = new UserScripts(editor, host);
  const beginEdit = (): boolean => {
    editor.composer.end();
    return view.editable;
  };
  return {
    ...commandCalls(editingCommands, editor, beginEdit),
    ...commandCalls(readingCommands, editor, () => true),
    ...keyboardCalls(editor),
    ...regionCalls(view),
    ...markCalls(view, editor.checks),
    catchUp: () => undefined,
    ...contentCalls(editor),
    configure: (settings: Json<Settings>) => editor.configure(fromJson(settings)),
    setStylesheets: (sheets: Json<string[]>) => setStylesheets(fromJson(sheets)),
    setEditable: (editable: boolean) => editor.setEditable(editable),
    isEditable: () => view.editable,
    markSaved: () => editor.markSaved(),
    copy: () => (view.state.selection.empty ? null : toJson(copy(view.state.selection))),
    outline: () => toJson(outline(view.state.doc)),
    elements: (name: string) => toJson(allElements(view.state.doc, name).map(describeElement)),
    localImages: () => toJson(editor.localImages.sources),
    resolveImage: (src: string) => resolveSource(src, host.settings),
    showEmoji: (urls: Json<Record<string, string>>) => editor.emoji.show(fromJson(urls)),
    imageUrl: (id: number, mostCharacters: number) => editor.pictures.urlOf(id)?.slice(0, mostCharacters) ?? null,
    takeImageFacts: (facts: Json<ImageFacts[]>) =>
      editor.caretScroller.whilePicturesGrow(() => editor.pictures.takeFacts(fromJson(facts))),
    takeImageCopy: (id: number, url: string | null) => editor.pictures.takeCopy(id, url),
    isLoadingImages: () => editor.pictures.isLoading(),
    typeset: (formulas: Json<Formula[]>) => toJson(typesetAll(fromJson(formulas))),
    activateLink: (href: string) => activateLink(view, href, host),
    beginScript: (name: string) => void (scripts.running = name),
    callScript: (name: string, args: string) => scripts.call(name, args),
    positionAt: (x: number, y: number) => pointer.positionAt(x, y),
    grab: (x: number, y: number) => pointer.grab(x, y),
    aim: (x: number, y: number) => pointer.aim(x, y),
    showDropCaret: (x: number, y: number) => pointer.showDropCaret(x, y),
    hideDropCaret: () => pointer.hideDropCaret(),
  };
}

/** Starts the editor, and gives Java the receiver of every call. */
export function connect(bridge: JavaBridge, settings: Json<Settings>): object {
  const host: Host = { settings: fromJson(settings), post: (message) => bridge.post(JSON.stringify(message)) };
  forwardErrors(host);
  defineSchema(FEATURES);
  const editor = new Editor(host);
  const calls: Record<string, (...args: never[]) => unknown> = callTable(editor, host);
  installWorkarounds(editor.view);
  return receiver((name: string, ...args: never[]): unknown => {
    const call = calls[name];
    if (!call) throw new Error(`The engine has no call "${name}"`);
    catchUpWithSelection();
    return call(...args) ?? null;
  });
}
