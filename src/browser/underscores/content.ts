import { routes } from '../../core/routes.ts';
import { type Role, ROLES, type RoleWording } from '../../core/scala/underscores/roles.ts';
import { element } from '../shared/element.ts';
import { siteUrl } from '../shared/site-root.ts';
import { scopeOf, underscoresIn } from './markup.ts';

/** What the tip says of an underscore. */
export function tipContent(underscore: HTMLElement, withKeys: boolean): HTMLElement[] {
  const { name, meaning, concept }: RoleWording = ROLES[underscore.dataset.underscore as Role];
  const expansion = scopeOf(underscore)[0]?.dataset.expandsTo;
  const guide = siteUrl(concept ? routes.concept(concept) : routes.symbol('underscore'));
  const parameter = element('code', {}, underscore.dataset.name ?? '');
  return [
    element(
      'p',
      {},
      element('strong', {}, `${name}.`),
      ...(expansion ? [' Stands for ', parameter, '. The marked code is short for:'] : [` ${meaning}`]),
    ),
    ...(expansion ? [element('code', { class: 'expansion' }, expansion)] : []),
    // Enter follows the link, so that it need not be a tab stop.
    element('a', { href: guide, tabindex: '-1' }, 'Read the guide'),
    ...(withKeys ? [element('p', { class: 'keys' }, keysHint(underscore))] : []),
  ];
}

function keysHint(underscore: HTMLElement): string {
  const all = underscoresIn(underscore.closest('pre') ?? underscore);
  const moving = all.length > 1 ? `${all.indexOf(underscore) + 1} of ${all.length}. ← and → move, ` : '';
  return `${moving}Enter opens the guide, Esc closes.`;
}
