/** Runs in the page before office.js: the hooks that Excel for Windows gives an add-in. */
export function installHooks({ locale, sets }) {
  const wrap = (list) => ({ toArray: () => list });
  const handlers = {};
  const context = {
    GetAppType: () => 1,
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => locale,
    GetAppDataLocale: () => locale,
    GetSolutionRef: () => "stand-in",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 0,
    GetHostFullVersion: () => "16.0.14332.20000",
    GetSettings: () => ({ Read: () => undefined, Write: () => undefined }),
    GetSupportedMatrix: () => JSON.stringify(sets),
  };
  const external = {
    // The final 2 starts the custom functions runtime.
    GetHostInfo: () => `Excel$Win32$16.01$${locale}$$$disableLogging$2`,
    GetContext: () => context,
    RegisterEvent(id, _target, handler, done) {
      handlers[id] = handler;
      done(wrap([0]));
    },
    UnregisterEvent: (_id, _target, done) => done(wrap([0])),
    async Execute(id, params, done) {
      const [status, payload] = JSON.parse(await window.askHost(id, JSON.stringify(params)));
      done(wrap([status, payload]));
    },
  };
  Object.defineProperty(window, "external", { value: external });
  window.raiseEvent = (id, json) => {
    const entries = JSON.parse(json).map(wrap);
    handlers[id]?.(id, wrap(entries));
  };
}
