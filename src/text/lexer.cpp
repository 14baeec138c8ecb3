#include "text/lexer.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "support/error.hpp"
#include "text/unicode.hpp"

namespace cdga {
namespace {

enum class Meaning { product, fraction, font, layout };

struct Command {
  std::string_view name;
  Meaning meaning;
};

// The TeX command with the longest name that begins the text, other than a Greek letter.
std::optional<Command> commandAt(std::string_view text) {
  static constexpr std::array<std::pair<std::string_view, Meaning>, 4> commands{{
      {"cdot times ast wedge land", Meaning::product},
      {"frac dfrac tfrac", Meaning::fraction},
      {"mathit mathrm mathbf operatorname", Meaning::font},
      {"left right big bigl bigr Big Bigl Bigr quad qquad , ; : ! ( ) [ ]", Meaning::layout},
  }};
  if (text.starts_with(' ')) return Command{" ", Meaning::layout};
  std::optional<Command> found;
  for (auto [names, meaning] : commands) {
    while (!names.empty()) {
      const std::string_view name = names.substr(0, names.find(' '));
      if (text.starts_with(name) && (!found || name.size() > found->name.size())) {
        found = {name, meaning};
      }
      names.remove_prefix(std::min(names.size(), name.size() + 1));
    }
  }
  return found;
}

std::string_view leadingLetters(std::string_view text) {
  return {text.begin(), std::ranges::find_if_not(text, isLetter)};
}

// GAP reads a single backslash and one of these letters as a control character.
std::string_view escapedLetter(char control) {
  constexpr std::string_view letters = "bcnrt";
  const std::size_t i = std::string_view("\b\003\n\r\t").find(control);
  return i == std::string_view::npos ? "" : letters.substr(i, 1);
}

std::optional<Token> symbol(char c, std::size_t offset) {
  using enum Token::Type;
  constexpr std::string_view symbols = "+-*/^([{)]}";
  constexpr std::array types{plus, minus, times, divide, caret, open,
                             open, open,  close, close,  close};
  const std::size_t i = symbols.find(c);
  if (i == std::string_view::npos) return std::nullopt;
  return Token{types[i], {symbols[types[i] == close ? i - 3 : i]}, offset};
}

}  // namespace

Lexer::Lexer(std::string_view text, Commas commas)
    : converted_(fromUtf16(text)), text_(converted_ ? *converted_ : text), commas_(commas) {}

Lexer::Character Lexer::peek() const {
  if (offset_ == text_.size()) return {};
  const auto [code, bytes] = decode(text_.substr(offset_));
  if (code >= 127) {
    constexpr std::u32string_view raised = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁻";
    if (const std::size_t i = raised.find(code); i != std::u32string_view::npos) {
      return {"0123456789()-"[i], Character::Script::superscript, bytes};
    }
    if (code >= U'₀' && code <= U'₉') {
      return {static_cast<char>('0' + code - U'₀'), Character::Script::subscript, bytes};
    }
  }
  return {asciiFor(code), Character::Script::normal, bytes};
}

bool Lexer::beginsLine(const Token& token) const {
  std::string_view before = text_.substr(0, token.offset);
  while (before.ends_with(' ') || before.ends_with('\t')) before.remove_suffix(1);
  return std::ranges::any_of(lineEnds, [&](std::string_view end) { return before.ends_with(end); });
}

bool Lexer::accept(std::string_view text) {
  if (!text_.substr(offset_).starts_with(text)) return false;
  offset_ += text.size();
  return true;
}

// A TeX command: a token, or nothing if it only affects the layout.
std::optional<Token> Lexer::command() {
  constexpr std::size_t longest = 16;
  const std::size_t start = offset_++;
  std::string text(escapedLetter(text_[start]));
  const std::size_t swallowed = text.size();
  text += text_.substr(offset_, longest);
  if (const std::string_view name = leadingLetters(text); isGreekName(name)) {
    offset_ += name.size() - swallowed;
    return Token{Token::Type::name, std::string(name) + indices(), start};
  }
  const std::optional<Command> found = commandAt(text);
  if (!found) fail(start, swallowed == 0 ? "unknown TeX command" : "an unexpected character");
  offset_ += found->name.size() - swallowed;
  if (found->meaning == Meaning::product) return symbol('*', start);
  if (found->meaning == Meaning::fraction) return Token{Token::Type::fraction, "", start};
  if (found->meaning == Meaning::layout || !accept("{")) return std::nullopt;
  std::string name = word();
  while (accept("\\_")) name += '_' + word();
  if (name.empty() || !accept("}")) fail(offset_, "expected a name and }");
  return Token{Token::Type::word, name + indices(), start};
}

std::string Lexer::number(Character::Script script) {
  std::string digits;
  for (Character c = peek(); isDigit(c.ascii) && c.script == script; c = peek()) {
    digits += c.ascii;
    offset_ += c.bytes;
  }
  return digits;
}

std::string Lexer::bracedSubscript() {
  std::string subscript;
  for (Character c = peek(); !accept("}"); c = peek()) {
    if (!isLetter(c.ascii) && !isDigit(c.ascii) && c.ascii != ' ' && !isComma(c)) {
      fail(offset_, "expected }");
    }
    if (c.ascii != ' ') subscript += c.ascii;
    offset_ += c.bytes;
  }
  return subscript;
}

std::string Lexer::primes() {
  std::string text;
  for (Character c = peek(); c.ascii == '\''; c = peek()) {
    text += c.ascii;
    offset_ += c.bytes;
  }
  return text;
}

// The subscript and primes after a name, if it has them.
std::string Lexer::indices() {
  std::string text;
  if (peek().script == Character::Script::subscript) {
    text = '_' + number(Character::Script::subscript);
  } else if (accept("_{")) {
    text = '_' + bracedSubscript();
  } else if (accept("_")) {
    const Character c = peek();
    if (isLetter(c.ascii)) offset_ += c.bytes;
    text = '_' + (isLetter(c.ascii) ? std::string{c.ascii} : number(Character::Script::normal));
  } else {
    text = number(Character::Script::normal);
  }
  return text + primes();
}

std::string Lexer::word() {
  std::string text;
  for (Character c = peek(); c.script != Character::Script::superscript; c = peek()) {
    // A subscript that shows where it ends also ends the word, but for primes.
    if (c.script == Character::Script::subscript || text_.substr(offset_).starts_with("_{")) {
      return text + indices();
    }
    if (!isLetter(c.ascii) && !isDigit(c.ascii) && c.ascii != '_' && c.ascii != '\'') break;
    text += c.ascii;
    offset_ += c.bytes;
  }
  return text;
}

// A token of one character or a Greek name, or nothing for a blank.
std::optional<Token> Lexer::sign() {
  const std::size_t start = offset_;
  const Character c = peek();
  offset_ += c.bytes;
  if (c.ascii == ' ' || c.ascii == '~' || c.ascii == '$') return std::nullopt;
  if (std::optional<Token> token = symbol(c.ascii, start)) return token;
  if (isComma(c)) return Token{Token::Type::comma, ",", start};
  if (c.ascii == '.') {
    fail(start, "a decimal point; write a fraction such as 1/2, and * for a product");
  }
  const char32_t code = decode(text_.substr(start)).first;
  if (const std::string name = greekName(code); !name.empty()) {
    return Token{Token::Type::name, name + indices(), start};
  }
  fail(start, code > 127 && c.bytes == 1 ? "a byte that is not UTF-8; save the text as UTF-8"
                                         : "an unexpected character");
}

Token Lexer::next(Extent extent) {
  while (offset_ < text_.size()) {
    const std::size_t start = offset_;
    const Character c = peek();
    const bool raised = c.script == Character::Script::superscript;
    if (!std::exchange(inSuperscript_, raised) && raised) return {Token::Type::caret, "^", start};
    if (c.script == Character::Script::subscript) fail(start, "a subscript without a name");
    if (extent == Extent::character && (isDigit(c.ascii) || isLetter(c.ascii))) {
      offset_ += c.bytes;
      return {isDigit(c.ascii) ? Token::Type::number : Token::Type::word, {c.ascii}, start};
    }
    if (isDigit(c.ascii)) return {Token::Type::number, number(c.script), start};
    if (isLetter(c.ascii)) return {Token::Type::word, word(), start};
    if (accept("**")) return {Token::Type::caret, "^", start};
    // The control characters that are not blanks can only come from \cdot, \beta and the like.
    const bool escaped = c.ascii == '\\' || (c.ascii == 0 && !escapedLetter(text_[start]).empty());
    if (std::optional<Token> token = escaped ? command() : sign()) return *token;
  }
  return {Token::Type::end, "", offset_};
}

bool Lexer::hasLostBackslash(const Token& token) const {
  const auto isCommand = [](std::string_view name) {
    const std::optional<Command> found = commandAt(name);
    return found && found->name == name;
  };
  const std::string_view letters = leadingLetters(text_.substr(token.offset));
  if (isCommand(letters)) return true;
  if (token.offset == 0 || letters.empty()) return false;
  const std::string name = std::string(escapedLetter(text_[token.offset - 1])).append(letters);
  return name != letters && (isCommand(name) || isGreekName(name));
}

void Lexer::fail(std::size_t offset, const std::string& problem) const {
  constexpr std::size_t context = 30;
  const auto width = [](std::string_view text) {
    return static_cast<std::size_t>(std::ranges::count_if(text, std::not_fn(isContinuation)));
  };
  std::size_t from = offset - std::min(offset, context);
  std::size_t to = std::min(text_.size(), offset + context);
  while (from < offset && isContinuation(text_[from])) ++from;
  while (to > offset && to < text_.size() && isContinuation(text_[to])) --to;
  std::string line = from > 0 ? "  ..." : "  ";
  const std::size_t column = line.size() + width(text_.substr(from, offset - from));
  line += text_.substr(from, to - from);
  std::ranges::replace_if(
      line, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
  throw Error("at character " + std::to_string(width(text_.substr(0, offset)) + 1) + ": " +
              problem + "\n" + line + (to < text_.size() ? "..." : "") + "\n" +
              std::string(column, ' ') + "^");
}

}  // namespace cdga
