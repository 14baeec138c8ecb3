#include "text/lexer.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <functional>
#include <utility>

#include "support/error.hpp"

namespace cdga {
namespace {

bool isContinuation(char c) { return (static_cast<unsigned char>(c) & 0xC0) == 0x80; }

// The first code point and its length. A stray byte counts as Latin-1.
std::pair<char32_t, std::size_t> decode(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto bytes = static_cast<std::size_t>(std::countl_one(lead));
  if (bytes < 2 || bytes > 4 || bytes > text.size()) return {lead, 1};
  char32_t code = lead & (0xFFU >> bytes);
  for (const char c : text.substr(1, bytes - 1)) {
    if (!isContinuation(c)) return {lead, 1};
    code = code << 6 | (static_cast<unsigned char>(c) & 0x3FU);
  }
  return {code, bytes};
}

// The ASCII character for which a code point on the base line stands, or zero.
char asciiFor(char32_t code) {
  static constexpr std::array<std::pair<std::u32string_view, char>, 5> spellings{{
      {U"\t\n\v\f\r\u00A0\u2002\u2003\u2005\u2009\u200A\u200B\u202F\u205F\uFEFF", ' '},
      {U"\u2010\u2011\u2012\u2013\u2014\u2212\uFE63\uFF0D", '-'},
      {U"\u00B7\u00D7\u2022\u2062\u2217\u2219\u22C5", '*'},
      {U"\u2019\u2032", '\''},
      {U"\u210E", 'h'},
  }};
  if (code >= ' ' && code < 127) return static_cast<char>(code);
  for (const auto& [codes, ascii] : spellings) {
    if (codes.find(code) != std::u32string_view::npos) return ascii;
  }
  constexpr char32_t italicA = 0x1D434;  // capitals, then small letters
  if (code < italicA || code >= italicA + 52) return 0;
  return static_cast<char>(code < italicA + 26 ? 'A' + code - italicA : 'a' + code - italicA - 26);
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

bool Lexer::accept(std::string_view text) {
  if (!text_.substr(offset_).starts_with(text)) return false;
  offset_ += text.size();
  return true;
}

// A TeX command: a token, or nothing if it only affects the layout.
std::optional<Token> Lexer::command() {
  const std::size_t start = offset_;
  if (accept("\\cdot") || accept("\\times") || accept("\\ast")) return symbol('*', start);
  for (const char* layout : {"\\left", "\\right", "\\,", "\\;", "\\:", "\\!", "\\ "}) {
    if (accept(layout)) return std::nullopt;
  }
  fail(start, "unknown TeX command");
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
    if (!isLetter(c.ascii) && !isDigit(c.ascii) && c.ascii != ' ') fail(offset_, "expected }");
    if (c.ascii != ' ') subscript += c.ascii;
    offset_ += c.bytes;
  }
  return subscript;
}

std::string Lexer::word() {
  std::string text;
  for (Character c = peek(); c.script != Character::Script::superscript; c = peek()) {
    // A subscript that shows where it ends also ends the word, but for primes.
    const bool lowered = c.script == Character::Script::subscript;
    if (lowered || accept("_{")) {
      text += '_' + (lowered ? number(c.script) : bracedSubscript());
      for (c = peek(); c.ascii == '\''; c = peek()) {
        text += c.ascii;
        offset_ += c.bytes;
      }
      break;
    }
    if (!isLetter(c.ascii) && !isDigit(c.ascii) && c.ascii != '_' && c.ascii != '\'') break;
    text += c.ascii;
    offset_ += c.bytes;
  }
  return text;
}

Token Lexer::next() {
  while (offset_ < text_.size()) {
    const std::size_t start = offset_;
    const Character c = peek();
    const bool raised = c.script == Character::Script::superscript;
    if (!std::exchange(inSuperscript_, raised) && raised) return {Token::Type::caret, "^", start};
    if (c.script == Character::Script::subscript) fail(start, "a subscript without a name");
    if (isDigit(c.ascii)) return {Token::Type::number, number(c.script), start};
    if (isLetter(c.ascii)) return {Token::Type::word, word(), start};
    if (accept("**")) return {Token::Type::caret, "^", start};
    // GAP reads the \c of "\cdot" as the character 3, unless the backslash is doubled.
    if (accept("\003dot")) return {Token::Type::times, "*", start};
    if (c.ascii == '\\') {
      if (std::optional<Token> token = command()) return *token;
      continue;
    }
    offset_ += c.bytes;
    if (std::optional<Token> token = symbol(c.ascii, start)) return *token;
    if (c.ascii == '.')
      fail(start, "a decimal point; write a fraction such as 1/2, and * for a product");
    if (c.ascii != ' ') fail(start, "an unexpected character");
  }
  return {Token::Type::end, "", offset_};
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
