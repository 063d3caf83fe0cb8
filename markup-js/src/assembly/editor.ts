import type { Node } from "prosemirror-model";
import { type Command, EditorState, type Plugin, Selection, type Transaction } from "prosemirror-state";
import { EditorView } from "prosemirror-view";
import { type HtmlReader, parseHtml } from "../document/parse";
import { DocumentSync } from "../document/sync";
import { isByHost } from "../document/transactions";
import { applyAppearance, heightReporter, setStylesheets } from "../drawing/appearance";
import { CaretScroller } from "../drawing/caret-scroller";
import { EmojiPictures } from "../drawing/emoji";
import { addCjkFonts, setUpFallbacks } from "../drawing/fonts";
import { scrollToCaret, scrollWhileDragging, WITH_CONTEXT } from "../drawing/scrolling";
import { TextSubstitution } from "../drawing/substitution";
import { firstEditable } from "../editing/editable-ranges";
import { UndoSteps } from "../editing/undo-steps";
import { BlockHandle } from "../features/block-moving/handle";
import { showFormulas } from "../features/formulas/views";
import { ImageCache } from "../features/images/cache";
import { LocalImages } from "../features/images/tracking";
import { redrawImages } from "../features/images/view";
import { isEmpty } from "../features/limits/length";
import { LinkCard } from "../features/links/card";
import { reportMarkClicks } from "../features/range-marks/calls";
import { Checkers } from "../features/range-marks/checkers";
import { editedRegions } from "../features/regions/guard";
import { deactivateSearch } from "../features/search/commands";
import { searchKey, selectedMatch } from "../features/search/state";
import { Composer } from "../features/typing/composition";
import { toControlBounds } from "../host/bounds";
import type { Host } from "../host/messages";
import type { Settings } from "../host/settings";
import { releaseSelection } from "../host/webview";
import { Windowing } from "../windowing";
import { describeSelection } from "./describe";
import { FEATURES } from "./features";
import { nodeViewsOf } from "./node-views";
import { contextOf, pluginsOf } from "./plugins";
import type { Upcall } from "./upcalls";

/** Holds the view, applies transactions to it, and tells Java what each one did. */
export class Editor {
  readonly view: EditorView;
  readonly composer: Composer;
  readonly emoji: EmojiPictures;
  readonly checkers: Checkers;
  readonly imageCache: ImageCache;
  private readonly blockHandle: BlockHandle;
  private readonly linkCard: LinkCard;
  localImages: LocalImages;
  sync: DocumentSync;
  /** While Java sends a document in parts, the old one takes no edits, which would be lost with it. */
  pendingLoad: HtmlReader | null = null;
  private plugins: Plugin[];
  private readonly windowing: Windowing;
  private readonly substitution: TextSubstitution;
  private userPluginCount = 0;
  private saved: Node;
  readonly caretScroller: CaretScroller;
  private readonly reportHeight: () => void;
  private readonly undoSteps = new UndoSteps();

  constructor(private readonly host: Host<Upcall>) {
    this.windowing = new Windowing(host);
    const drawn = (state: EditorState): Node => this.windowing.drawn(state);
    this.checkers = new Checkers(host, drawn);
    this.plugins = [...pluginsOf(FEATURES, contextOf(FEATURES, host, drawn)), this.checkers.plugin()];
    this.saved = parseHtml("");
    this.localImages = new LocalImages(this.saved);
    this.sync = new DocumentSync(this.saved, []);
    this.emoji = new EmojiPictures(host);
    this.imageCache = new ImageCache(host);
    this.substitution = new TextSubstitution(this.emoji, host);
    this.view = new EditorView(document.body, {
      state: EditorState.create({ doc: this.saved, plugins: this.plugins }),
      attributes: { class: "markup-editor", role: "textbox", "aria-multiline": "true" },
      nodeViews: nodeViewsOf(host, this.imageCache, this.substitution),
      handleScrollToSelection: () => true,
      dispatchTransaction: (tr) => this.apply(tr),
    });
    this.composer = new Composer(this.view, host);
    this.blockHandle = new BlockHandle(this.view, host);
    this.linkCard = new LinkCard(this.view, host);
    this.windowing.attach(this.view, this.substitution);
    this.reportHeight = heightReporter(this.view.dom, host);
    addCjkFonts(host.settings.cjkFonts);
    applyAppearance(host);
    setUpFallbacks(host.settings);
    showFormulas(host);
    scrollWhileDragging(this.view);
    this.caretScroller = new CaretScroller(this.view, () => !host.settings.sizeToContent);
    reportMarkClicks(this.view, this.checkers, host);
    for (const type of ["scroll", "resize"]) window.addEventListener(type, () => this.viewportChanged());
    window.addEventListener("mousedown", () => this.run(deactivateSearch));
    window.addEventListener("click", () => host.post({ type: "clicked" }));
  }

  /** Starts a new document with an empty history. `keepPlace` leaves the caret and the scroll position. */
  load(reader: HtmlReader, keepPlace: boolean, isMarkdown: boolean): void {
    this.pendingLoad = null;
    const doc = reader.finish(isMarkdown);
    this.sync = new DocumentSync(doc, reader.blockEnds);
    this.show(doc, keepPlace);
  }

  /** Makes what is shown a new document. */
  restart(): void {
    this.show(this.view.state.doc, false);
  }

  private show(doc: Node, keepPlace: boolean): void {
    const place = doc.resolve(keepPlace ? Math.min(this.view.state.selection.head, doc.content.size) : 0);
    const selection =
      keepPlace && place.pos > 1 ? (Selection.findFrom(place, 1, true) ?? Selection.near(place)) : firstEditable(doc);
    this.saved = doc;
    this.caretScroller.release();
    this.localImages = new LocalImages(doc);
    const state = EditorState.create({ doc, selection, plugins: this.plugins });
    releaseSelection(this.view.state);
    if (keepPlace) {
      this.windowing.update(state, []);
    } else {
      this.windowing.restart(state);
      window.scrollTo(0, 0);
    }
    this.imageCache.refresh();
    this.report(false, true);
  }

  configure(settings: Settings): void {
    const imageSettings = ({ baseUrl, remoteImages, resources, missingImageText }: Settings): string =>
      JSON.stringify([baseUrl, remoteImages, resources, missingImageText]);
    const imagesChanged = imageSettings(settings) !== imageSettings(this.host.settings);
    const startsScrolling = this.host.settings.sizeToContent && !settings.sizeToContent;
    const printingChanged = settings.printing !== this.host.settings.printing;
    const formulasChanged = settings.formulas !== this.host.settings.formulas;
    const fontsChanged = (["font", "dark", "markdownMode", "layout"] as const).some(
      (name) => settings[name] !== this.host.settings[name],
    );
    this.host.settings = settings;
    if (fontsChanged) this.substitution.forgetFonts(this.view.dom);
    applyAppearance(this.host);
    if (imagesChanged || printingChanged) redrawImages(this.view);
    if (!settings.remoteImages) this.imageCache.forgetRemote();
    if (formulasChanged) showFormulas(this.host);
    this.windowing.update(this.view.state, []);
    if (startsScrolling && this.view.hasFocus()) scrollToCaret(this.view, true);
    this.viewportChanged();
  }

  setStylesheets(sheets: string[]): void {
    setStylesheets(sheets);
    this.substitution.forgetFonts(this.view.dom);
    applyAppearance(this.host);
    this.windowing.update(this.view.state, []);
  }

  setEditable(editable: boolean): void {
    this.view.setProps({ editable: () => editable });
  }

  /** Runs a command as an undo step of its own. */
  run(command: Command): boolean {
    return command(
      this.view.state,
      (tr) => this.view.dispatch(this.undoSteps.ofCommand(tr, this.view.state)),
      this.view,
    );
  }

  markSaved(): void {
    this.saved = this.view.state.doc;
    this.undoSteps.end();
    this.report();
  }

  /** A user's plugins come before the standard ones, so that they can take over a key. */
  addPlugin(plugin: Plugin): void {
    const plugins = this.plugins.toSpliced(this.userPluginCount, 0, plugin);
    this.view.updateState(this.view.state.reconfigure({ plugins }));
    this.plugins = plugins;
    this.userPluginCount++;
  }

  private viewportChanged(): void {
    const { sizeToContent, placement } = this.host.settings;
    if (sizeToContent) window.scrollTo(0, placement.scroll);
    this.windowing.followScroll();
    this.report();
  }

  private apply(tr: Transaction): void {
    const before = this.view.state;
    if (tr.docChanged && (!this.view.editable || this.pendingLoad) && !isByHost(tr)) return;
    this.undoSteps.beforeApplying(tr, before);
    const { state, transactions } = before.applyTransaction(tr);
    this.undoSteps.afterApplying(transactions);
    const edited = state.doc !== before.doc;
    if (edited && state.selection.empty) releaseSelection(before);
    this.windowing.update(state, transactions);
    const withContext = tr.getMeta(WITH_CONTEXT) === true;
    if (tr.scrolledIntoView && scrollToCaret(this.view, !this.host.settings.sizeToContent, withContext))
      this.windowing.followScroll();
    if (tr.scrolledIntoView) this.caretScroller.hold();
    else if (tr.selectionSet) this.caretScroller.release();
    this.report(
      edited,
      edited || !state.selection.eq(before.selection) || state.storedMarks !== before.storedMarks,
      editedRegions(transactions),
    );
    const images = edited ? this.localImages.update(transactions) : null;
    if (images?.added.length || images?.deleted.length) this.host.post({ type: "images", ...images });
  }

  private report(edited = false, selectionChanged = false, regions: string[] = []): void {
    const { state } = this.view;
    if (selectionChanged) this.blockHandle.hide();
    const search = searchKey.getState(state);
    const caret = this.view.coordsAtPos(state.selection.head);
    this.caretScroller.note(caret);
    this.host.post({
      type: "state",
      edited,
      selectionChanged,
      modified: state.doc.content.size !== this.saved.content.size || !state.doc.eq(this.saved),
      empty: isEmpty(state.doc),
      editedRegions: regions,
      size: state.doc.content.size,
      selection: {
        ...describeSelection(FEATURES, state),
        caretBounds: toControlBounds(caret, this.host.settings),
      },
      search: {
        index: search ? selectedMatch(search, state.selection) + 1 : 0,
        count: search?.matches.length ?? 0,
        active: search?.active ?? false,
      },
    });
    if (selectionChanged) this.linkCard.selectionChanged(edited);
    else this.linkCard.update();
    this.reportHeight();
    this.imageCache.requestMissing();
  }
}
