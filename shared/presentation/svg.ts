import { escapeMarkup } from './markup.ts';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

const TEXT_NODE = 3;

export type SvgBuilder = (
  name: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
) => SVGElement;

export function svgBuilder(owner: Document): SvgBuilder {
  return (name, attributes, ...children) => {
    const element = owner.createElementNS(SVG_NAMESPACE, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    element.append(...children);
    return element;
  };
}

/** Well-formed both as XML and inside HTML, which `outerHTML` is not where a label holds & or <. */
export function serialize(node: Node): string {
  if (node.nodeType === TEXT_NODE) return escapeMarkup(node.textContent ?? '');
  const { localName, attributes, childNodes } = node as Element;
  const written = Array.from(attributes, ({ name, value }) => ` ${name}="${escapeMarkup(value)}"`).join('');
  return `<${localName}${written}>${Array.from(childNodes, serialize).join('')}</${localName}>`;
}
