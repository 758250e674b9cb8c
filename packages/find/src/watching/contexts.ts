import vm from 'node:vm';
import { wrapMethods, type Hooks } from './wrappers.js';

/** Puts the wrappers in each `vm` context, as it is made or before code first runs in it. */
export function watchContexts(hooks: Hooks): void {
  const script = new vm.Script(`'use strict'; (${String(wrapMethods)})`, { filename: __filename });
  const run = script.runInContext.bind(script);
  const watched = new WeakSet();

  function watch(context: unknown): void {
    if (typeof context !== 'object' || context === null) return;
    if (watched.has(context) || !vm.isContext(context)) return;
    watched.add(context);
    (run(context) as typeof wrapMethods)(hooks);
  }

  vm.createContext = new Proxy(vm.createContext, {
    apply(create: typeof vm.createContext, self: unknown, args: unknown[]): unknown {
      const context: unknown = Reflect.apply(create, self, args);
      watch(context);
      return context;
    },
  });
  // `runInNewContext` makes its context out of our sight, and then comes through here.
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is applied to the script
  vm.Script.prototype.runInContext = new Proxy(vm.Script.prototype.runInContext, {
    apply(runIn: vm.Script['runInContext'], self: unknown, args: unknown[]): unknown {
      watch(args[0]);
      return Reflect.apply(runIn, self, args);
    },
  });
}
