// Guesses the language of a text, well enough to pick a model and to warn of a wrong one.

const ENGLISH_WORDS = /\b(the|of|and|to|is|are|was|that|it|for|with|he|she|you|they|we|this|not|on|at)\b/giu;
const FOREIGN_WORDS =
  /(?<!\p{L})(der|die|das|und|ist|nicht|ein|eine|mit|le|la|les|des|du|est|et|une|dans|el|los|las|que|por|una|il|che|het|een|niet|não|uma)(?!\p{L})/giu;

/** "en", "zh", "other", or null for a text that gives no sign. */
function guessLanguage(text) {
  const count = (pattern) => (text.match(pattern) ?? []).length;
  // Each is a rough number of words, so that one name in another script decides nothing.
  const latin = count(/\p{Script=Latin}+/gu);
  const chinese = count(/\p{Script=Han}/gu) / 2;
  const other = count(/(?:(?![\p{Script=Latin}\p{Script=Han}])\p{L})+/gu);
  if (other > latin && 2 * other > chinese) {
    return "other";
  } else if (chinese > latin) {
    return "zh";
  }
  return latin === 0 ? null : count(FOREIGN_WORDS) > count(ENGLISH_WORDS) + 1 ? "other" : "en";
}
