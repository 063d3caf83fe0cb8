const report = () => MU.postMessage(MU.getText().split(/\s+/).filter(Boolean).length);

MU.addPlugin(
  new MU.prosemirror.state.Plugin({
    view() {
      report();
      return { update: (view, before) => view.state.doc !== before.doc && report() };
    },
  }),
);
