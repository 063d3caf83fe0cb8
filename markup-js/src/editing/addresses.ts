/** What cannot be in an address, and so ends one. */
const STOPS = String.raw`\s<>"\x60\ufffc，。、；：！？（）「」『』【】《》`;
const NAME = String.raw`\p{sc=Latin}\d`;
const WEB = String.raw`(?<![${NAME}@./_-])(?:https?://[^${STOPS}/]|www\.[^${STOPS}.]+\.[^${STOPS}]|mailto:[^${STOPS}@]+@)(?:(?!\]\()[^${STOPS}])*`;
/** Not icon@2x.png, and not git@host.org:path. */
const MAIL = String.raw`(?<![${NAME}._%+/:@=\\-])[${NAME}_][${NAME}_.%+'-]{0,63}@(?!\dx\.)(?:[${NAME}-]+\.)+\p{sc=Latin}{2,}(?![${NAME}@_-]|[:/]\S|\.[${NAME}])`;
const ADDRESSES = new RegExp(`(${WEB})|${MAIL}`, "giu");
const STOP = new RegExp(`[${STOPS}]$`, "u");

export interface Address {
  index: number;
  text: string;
  href: string;
}

/** Punctuation after an address belongs to the sentence, except a bracket that the address opened. */
function withoutPunctuation(address: string): string {
  let unopened = address.split(")").length - address.split("(").length;
  let end = address.length;
  while (/[\p{Term}'‘’“”«»‹›\]}*…]/u.test(address.charAt(end - 1)) || (address[end - 1] === ")" && unopened-- > 0))
    end--;
  return address.slice(0, end);
}

/** The web and mail addresses in a text. */
export function addressesIn(text: string): Address[] {
  if (!/@|:\/\/|www\./i.test(text)) return [];
  return [...text.matchAll(ADDRESSES)].flatMap(({ 0: found, 1: web, index }) => {
    const address = withoutPunctuation(found);
    if (/^(https?:\/*|www\.[^.]*)$/i.test(address)) return [];
    return { index, text: address, href: (!web ? "mailto:" : /^www/i.test(web) ? "https://" : "") + address };
  });
}

/** The link target for text that is one address and nothing else. A whole address keeps its last punctuation. */
export function addressIn(text: string): string | null {
  const [address] = addressesIn(text);
  if (address?.index !== 0 || /[\s<>]/.test(text)) return null;
  const rest = text.slice(address.text.length);
  return rest && address.href.startsWith("mailto:") ? null : address.href + rest;
}

export function endsAnAddress(typed: string): boolean {
  return STOP.test(typed);
}
