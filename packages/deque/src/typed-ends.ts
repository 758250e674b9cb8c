import {
  ADD_AT_END,
  inheritConstructor,
  type Elements,
  type End,
  type ListClass,
} from '@growable/list/internal';
import type { Deque } from './deque.js';

/**
 * `push` and `shift` for a typed deque. They repeat those of all typed lists, because here the
 * engine meets one layout instead of three. The typed-queue benchmark is 1.4 times as fast for it.
 */
export function withTypedEnds(
  Base: ListClass<Deque<unknown>>,
  elements: Elements,
): ListClass<Deque<unknown>> {
  // As constants, unlike parameters, the engine folds these into the methods.
  const { convert, load, store } = elements;
  class TypedDeque extends Base {
    override push(...items: unknown[]): number {
      const { layout } = this;
      if (items.length !== 1) return this[ADD_AT_END]('push', 'back', items);
      const item = convert(items[0]);
      const { tail, slotCount, length } = layout;
      if (length >= slotCount) return this.addWithoutRoom('back', item);
      store(layout.buffer, tail < slotCount ? tail : (tail - slotCount) | 0, item);
      layout.tail = (tail + 1) | 0;
      return length + 1;
    }

    override shift(): unknown {
      const { layout } = this;
      if (!layout.canVacate() && !layout.prepareToVacate()) return undefined;
      return load(layout.buffer, layout.vacateFront());
    }

    /** A window with no listener is served here, since a call out of line would box the number. */
    protected override addWithoutRoom(end: End, item: unknown): number {
      const { layout } = this;
      if (!layout.isFullWindow() || layout.window.onEvict !== undefined) {
        return super.addWithoutRoom(end, item);
      }
      store(layout.buffer, layout.cycle(end), item);
      return layout.length;
    }
  }
  inheritConstructor(TypedDeque);
  return TypedDeque;
}
