import { HtmlReader } from "../document/parse";
import { defineSchema } from "../document/schema";
import { documentHtml } from "../document/serialize";
import { revealSelection } from "../drawing/scrolling";
import type { CommandTable, Feature } from "../features/feature";
import type { ImageDisplayPlan } from "../features/images/cache";
import { markCalls } from "../features/range-marks/calls";
import { offerKey, type } from "../features/typing/input";
import { forwardErrors } from "../host/errors";
import { fromJson, type Json, toJson } from "../host/json";
import type { Host } from "../host/messages";
import { receiver } from "../host/receiver";
import type { Settings } from "../host/settings";
import type { Shaping } from "../host/shaping";
import { flushSelection, installWorkarounds } from "../host/webview";
import { callsOf, editingCommandsOf, readingCommandsOf } from "./commands";
import { Editor } from "./editor";
import { FEATURES } from "./features";
import type { Upcall } from "./upcalls";
import { UserScripts } from "./user-scripts";

/** The one Java object that the page holds. It stays in this closure. */
interface JavaBridge extends Shaping {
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
    load: (html: string, keepPlace: boolean, isMarkdown: boolean) =>
      editor.load(new HtmlReader().read(html), keepPlace, isMarkdown),
    beginLoading() {
      editor.composer.end();
      editor.pendingLoad = new HtmlReader();
    },
    loadPart: (html: string) => void editor.pendingLoad?.read(html),
    finishLoading: (isMarkdown: boolean) =>
      void (editor.pendingLoad && editor.load(editor.pendingLoad, false, isMarkdown)),
    abandonLoading: () => void (editor.pendingLoad = null),
    restart: () => editor.restart(),
    getHtml: () => documentHtml(view.state.doc),
    htmlPieces: (knownLength: number) => toJson(editor.sync.htmlPieces(view.state.doc, knownLength)),
    blockChange: (knownCount: number) => toJson(editor.sync.blockChange(view.state.doc, knownCount)),
    textChange: (wantsWhole: boolean) => toJson(editor.sync.textChange(view.state.doc, wantsWhole)),
  };
}

/** Every call that Java makes. CallsTest checks that Java's `Calls` has the same names and types. */
function callTable(editor: Editor, host: Host) {
  const { view } = editor;
  const scripts = new UserScripts(editor, host);
  const beginEdit = (): boolean => {
    editor.composer.end();
    return view.editable;
  };
  return {
    ...commandCalls(editingCommandsOf(FEATURES), editor, beginEdit),
    ...commandCalls(readingCommandsOf(FEATURES), editor, () => true),
    ...keyboardCalls(editor),
    ...callsOf(FEATURES, view, host),
    ...markCalls(view, editor.checkers),
    syncSelection: () => undefined,
    ...contentCalls(editor),
    configure: (changed: Json<Partial<Settings>>) => editor.configure({ ...host.settings, ...fromJson(changed) }),
    setStylesheets: (sheets: Json<string[]>) => editor.setStylesheets(fromJson(sheets)),
    setEditable: (editable: boolean) => editor.setEditable(editable),
    isEditable: () => view.editable,
    markSaved: () => editor.markSaved(),
    localImages: () => toJson(editor.localImages.sources),
    showEmoji: (urls: Json<Record<string, string>>) => editor.emoji.show(fromJson(urls)),
    imageUrl: (id: number, maxCharacters: number) => editor.imageCache.urlOf(id)?.slice(0, maxCharacters) ?? null,
    takeImageFacts: (facts: Json<ImageDisplayPlan[]>) =>
      editor.caretScroller.whileImagesGrow(() => editor.imageCache.receiveFacts(fromJson(facts))),
    takeScaledImage: (id: number, url: string | null) => editor.imageCache.receiveCopy(id, url),
    isLoadingImages: () => editor.imageCache.isLoading(),
    beginScript: (name: string) => void (scripts.running = name),
    callScript: (name: string, args: string) => scripts.call(name, args),
  };
}

/** Starts the editor, and gives Java the receiver of every call. */
export function connect(bridge: JavaBridge, settings: Json<Settings>): object {
  const host: Host<Upcall> = {
    settings: fromJson(settings),
    post: (message) => bridge.post(JSON.stringify(message)),
    shaping: bridge,
  };
  forwardErrors(host);
  const features: readonly Feature[] = FEATURES;
  defineSchema(features);
  const editor = new Editor(host);
  const calls: Record<string, (...args: never[]) => unknown> = callTable(editor, host);
  installWorkarounds(editor.view);
  return receiver((name: string, ...args: never[]): unknown => {
    const call = calls[name];
    if (!call) throw new Error(`The engine has no call "${name}"`);
    flushSelection();
    return call(...args) ?? null;
  });
}
