// A topic does not name its forum outright.
import { hostNamed, hostOf, normalWebAddress } from '../addresses.ts';
import type { Topic } from './schema.ts';

/** An uploaded avatar's path holds the forum's host, after any folder that the forum lives in. */
const AVATAR = /^(?:(\/[\w-]+(?:\/[\w-]+)*)|(?:https?:)?\/\/.*?)?\/user_avatar\/([^/]+)\//;
const TOPIC_LINK = /^((?:\/[\w-]+)*?)\/t\//;

const postsOf = (topic: Topic) => topic.post_stream.posts ?? [];

function forumShownBy(topic: Topic): string | undefined {
  for (const { avatar_template: path = '' } of [...postsOf(topic), ...(topic.details?.participants ?? [])]) {
    const [, folder = '', written] = AVATAR.exec(path.slice(0, 500)) ?? [];
    const host = written && hostNamed(written);
    if (host) return `https://${host}${folder}`;
  }
  const links = [
    ...postsOf(topic).flatMap((post) => post.link_counts ?? []),
    ...(topic.details?.links ?? []),
  ];
  for (const { url, internal } of links) {
    const address = internal ? normalWebAddress(url) : undefined;
    const folder = address && TOPIC_LINK.exec(new URL(address).pathname)?.[1];
    if (folder !== undefined) return `https://${hostOf(address)}${folder}`;
  }
  return undefined;
}

/** The first few accounts are alike on every forum. */
const membersOf = (topic: Topic) =>
  postsOf(topic).flatMap(({ user_id: id, username }) =>
    Number(id) > 10 && username ? `${id} ${username}` : [],
  );

/** The address of each topic's forum: as it shows itself, or as a topic with the same member, by number and name, does. */
export function findForums(topics: Topic[]): (string | undefined)[] {
  const shown = topics.map(forumShownBy);
  const forumsOf = new Map<string, Set<string>>();
  topics.forEach((topic, at) => {
    const forum = shown[at];
    if (forum)
      for (const member of membersOf(topic))
        forumsOf.set(member, (forumsOf.get(member) ?? new Set<string>()).add(forum));
  });
  return topics.map((topic, at) => {
    const [forum, ...rivals] = new Set(
      membersOf(topic).flatMap((member) => [...(forumsOf.get(member) ?? [])]),
    );
    return shown[at] ?? (rivals.length === 0 ? forum : undefined);
  });
}
