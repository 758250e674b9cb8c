// Matches buy and sell orders by price, and at one price by who came first.
//
//     node packages/examples/dist/esm/order-book.js

import { SortedList } from '@growable/sorted-list';

interface Order {
  readonly id: string;
  readonly side: 'buy' | 'sell';
  readonly price: number;
  /** It is no part of the key, so it may change while the order waits. */
  quantity: number;
}

const priceOf = ({ price }: Order): number => price;

class OrderBook {
  /** On each side the best price is first. */
  private readonly waiting: Record<Order['side'], SortedList<Order, number>> = {
    buy: new SortedList([], { key: priceOf, descending: true }),
    sell: new SortedList([], { key: priceOf }),
  };

  /** Trades as much of the order as it can, and leaves the rest waiting. */
  place(order: Order): void {
    const others = this.waiting[order.side === 'buy' ? 'sell' : 'buy'];
    while (order.quantity > 0 && others.upperBound(order.price) > 0) {
      const best = others.get(0);
      const quantity = Math.min(order.quantity, best.quantity);
      order.quantity -= quantity;
      best.quantity -= quantity;
      if (best.quantity === 0) others.shift();
      console.log(`${order.id} trades ${quantity} with ${best.id} at ${best.price}`);
    }
    if (order.quantity > 0) this.waiting[order.side].add(order);
  }

  cancel(order: Order): boolean {
    return this.waiting[order.side].remove(order);
  }

  /** How much is waiting at one price. */
  depth(side: Order['side'], price: number): number {
    const orders = this.waiting[side];
    return orders
      .slice(orders.lowerBound(price), orders.upperBound(price))
      .reduce((sum: number, { quantity }: Order): number => sum + quantity, 0);
  }
}

const book = new OrderBook();
const cheapest: Order = { id: 'A', side: 'sell', price: 99, quantity: 9 };
book.place(cheapest);
book.place({ id: 'B', side: 'sell', price: 101, quantity: 5 });
book.place({ id: 'C', side: 'sell', price: 100, quantity: 3 });
book.place({ id: 'D', side: 'sell', price: 101, quantity: 5 });
book.place({ id: 'E', side: 'buy', price: 97, quantity: 2 });
book.place({ id: 'F', side: 'buy', price: 98, quantity: 2 });
book.cancel(cheapest);
book.place({ id: 'G', side: 'buy', price: 101, quantity: 10 });
book.place({ id: 'H', side: 'sell', price: 98, quantity: 4 });
console.log(`for sale: ${book.depth('sell', 98)} at 98, and ${book.depth('sell', 101)} at 101`);
