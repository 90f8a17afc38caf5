import { channelName } from './messages.ts';
import { FORMAT } from './release.ts';

export const cacheName = (root: URL, purpose: 'visited' | 'saved' | 'pins') =>
  `${channelName(root)} ${purpose} v${FORMAT}`;
