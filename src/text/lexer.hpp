#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace cdga {

struct Token {
  // A word may be several names without a gap. A fraction is followed by its two arguments.
  enum class Type {
    number,
    word,
    name,
    fraction,
    plus,
    minus,
    times,
    divide,
    caret,
    open,
    close,
    comma,
    end
  };
  Type type = Type::end;
  std::string text;  // in ASCII; a bracket is given by its opening form
  std::size_t offset = 0;
};

// Splits text in UTF-8 or UTF-16 into tokens, and hides the ways in which people, TeX and PDF files
// spell them.
class Lexer {
 public:
  // TeX takes one character for an argument without braces, as in \frac12.
  enum class Extent { whole, character };

  // Only a list has commas.
  enum class Commas { refused, allowed };

  explicit Lexer(std::string_view text, Commas commas = Commas::refused);
  Lexer(const Lexer&) = delete;
  Lexer& operator=(const Lexer&) = delete;

  Token next(Extent extent = Extent::whole);

  // For looking ahead.
  bool isNext(char c) const { return text_.substr(offset_).starts_with(c); }
  struct Mark {
    std::size_t offset = 0;
    bool inSuperscript = false;
  };
  Mark mark() const { return {offset_, inSuperscript_}; }
  void rewind(const Mark& mark) {
    offset_ = mark.offset;
    inSuperscript_ = mark.inSuperscript;
  }

  // Whether only blanks stand between a line end and the token.
  bool beginsLine(const Token& token) const;

  // Whether a word is what a GAP string leaves of a TeX command with a single backslash.
  bool hasLostBackslash(const Token& token) const;

  // Throws an error that shows the text around a byte offset, with a mark under it.
  [[noreturn]] void fail(std::size_t offset, const std::string& problem) const;

 private:
  // A character, translated to ASCII where it has an equivalent.
  struct Character {
    enum class Script { normal, superscript, subscript };
    char ascii = 0;
    Script script = Script::normal;
    std::size_t bytes = 0;
  };

  Character peek() const;
  bool isComma(Character c) const { return c.ascii == ',' && commas_ == Commas::allowed; }
  bool accept(std::string_view text);
  std::optional<Token> command();
  std::optional<Token> sign();
  std::string number(Character::Script script);
  std::string word();
  std::string indices();
  std::string bracedSubscript();
  std::string primes();

  std::optional<std::string> converted_;
  std::string_view text_;
  Commas commas_;
  std::size_t offset_ = 0;
  bool inSuperscript_ = false;
};

// In UTF-8. The last three are Unicode's next line, line separator and paragraph separator.
inline constexpr std::array<std::string_view, 7> lineEnds{
    "\n", "\r", "\v", "\f", "\xc2\x85", "\xe2\x80\xa8", "\xe2\x80\xa9"};

inline bool isLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool isDigit(char c) { return c >= '0' && c <= '9'; }

}  // namespace cdga
