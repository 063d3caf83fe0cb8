// Joins Arabic in a font that only WebView has, and that Java therefore cannot shape with.
const [JOINER, TATWEEL] = ["\u200d", "\u0640"];
/** Has no width, and unlike a zero-width space lets no line break. */
const NOTHING = "\ufeff";

/** Isolated and final; and initial and medial where the letter also joins the next. */
type Forms = string[];

let formsByLetters: Map<string, Forms> | undefined;

/** Unicode lists a letter's presentation forms in just that order, and each decomposes to the letter. */
function readForms(): Map<string, Forms> {
  const all = new Map<string, Forms>();
  const blocks = [
    [0xfe81, 0xfefc],
    [0xfb50, 0xfbe9],
    [0xfbfc, 0xfbff],
  ] as const;
  for (const [first, last] of blocks) {
    for (let code = first; code <= last; code++) {
      const form = String.fromCharCode(code);
      const letters = form.normalize("NFKC");
      if (letters !== form) all.set(letters, [...(all.get(letters) ?? []), form]);
    }
  }
  return all;
}

function formsOf(letters: string): Forms {
  return (formsByLetters ??= readForms()).get(letters) ?? [];
}

function joins(letter: string, formsNeeded: number): boolean {
  return letter === JOINER || letter === TATWEEL || formsOf(letter).length >= formsNeeded;
}

/** Vowel marks do not part the letters around them. */
function letterBeside(text: string, index: number, step: number): string {
  do index += step;
  while (/\p{Mn}/u.test(text.charAt(index)));
  return text.charAt(index);
}

/** The text with each Arabic letter in the form that its neighbours ask for. The length stays. */
export function joinArabic(text: string): string {
  return text.replace(/\u0644[\u0622\u0623\u0625\u0627]|[\u0622-\u06d3]/g, (letters, index: number) => {
    const forms = formsOf(letters);
    const joinsPrevious = joins(letterBeside(text, index, -1), 4);
    const joinsNext = forms.length === 4 && joins(letterBeside(text, index, 1), 2);
    return (forms[Number(joinsPrevious) + 2 * Number(joinsNext)] ?? letters).padEnd(letters.length, NOTHING);
  });
}

/** Some letters of Pashto and Kurdish have none. */
export function hasForms(word: string): boolean {
  return [...word].every((letter) => /[\u0621\u0640\u200c\u200d\p{Mn}]/u.test(letter) || formsOf(letter).length > 0);
}
