// Shows a feed in React. React renders again only when a snapshot is another value than before, and
// a list that is edited in place stays the same object. So each snapshot is a number or one item.

import { useSyncExternalStore, type ReactElement } from 'react';
import type { Feed } from './feed.js';

interface RowProps {
  readonly feed: Feed<string>;
  readonly position: number;
}

interface ViewProps {
  readonly feed: Feed<string>;
  /** The position of the first row on the screen. Prepending a page does not change it. */
  readonly top: number;
  readonly rowCount: number;
}

function Row({ feed, position }: RowProps): ReactElement {
  const text = useSyncExternalStore(feed.subscribe, (): string | undefined => feed.item(position));
  return <li>{text}</li>;
}

export function FeedView({ feed, top, rowCount }: ViewProps): ReactElement {
  const start = useSyncExternalStore(feed.subscribe, (): number => Math.max(feed.start, top));
  const end = useSyncExternalStore(feed.subscribe, (): number =>
    Math.min(feed.end, top + rowCount),
  );
  const rows: ReactElement[] = [];
  for (let position = start; position < end; position++) {
    rows.push(<Row key={position} feed={feed} position={position} />);
  }
  return <ul>{rows}</ul>;
}
