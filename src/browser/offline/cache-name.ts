import { channelName } from '../../core/offline/messages.ts';
import { FORMAT } from '../../core/offline/release.ts';

export const cacheName = (root: URL, purpose: 'visited' | 'saved' | 'pins') =>
  `${channelName(root)} ${purpose} v${FORMAT}`;
