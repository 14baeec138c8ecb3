// The least parts of Salamon's notation: numbers, parameters and wedges of two basis vectors.
#pragma once

#include <algorithm>
#include <array>
#include <utility>

#include "algebra/format.hpp"
#include "support/limits.hpp"
#include "text/lexer.hpp"
#include "text/names.hpp"

namespace cdga {

// A position in the text. In a form the parameters come before the basis vectors.
class SalamonWords {
 public:
  SalamonWords(std::string_view text, const Algebra<Rationals>& coefficients, Budget& budget)
      : budget_(budget),
        coefficients_(coefficients),
        names_(coefficients.generators, budget),
        lexer_(text, Lexer::Commas::allowed),
        token_(lexer_.next()) {}

 protected:
  using Type = Token::Type;
  using Form = Polynomial<Rationals>;

  static constexpr std::array<std::string_view, 7> basisLetters{"e",     "f",     "E",  "x",
                                                                "omega", "theta", "eta"};

  struct Mention {
    Index value = 0;
    std::size_t offset = 0;
  };

  [[noreturn]] void fail(const std::string& problem) const { lexer_.fail(token_.offset, problem); }
  bool at(Type type) const { return token_.type == type; }
  bool atLetter() const { return at(Type::word) || at(Type::name); }

  Token take(Lexer::Extent next = Lexer::Extent::whole) {
    budget_.poll();
    return std::exchange(token_, lexer_.next(next));
  }

  bool accept(Type type) { return at(type) && take().type == type; }

  void close(const Token& opening, Lexer::Extent next = Lexer::Extent::whole) {
    if (!at(Type::close) || token_.text != opening.text) {
      lexer_.fail(opening.offset, "a bracket that is not closed");
    }
    take(next);
  }

  Token takeNumber() {
    if (!at(Type::number)) fail("expected a number");
    return take();
  }

  Token openBrace() {
    if (!at(Type::open) || token_.text != "{") fail("expected a number");
    return take();
  }

  // A number, or one or more in braces.
  void readSuperscript(Vector<Token>& numbers) {
    if (at(Type::number)) return numbers.push_back(take());
    const Token opening = openBrace();
    do {
      numbers.push_back(takeNumber());
    } while (accept(Type::comma) || at(Type::number));
    close(opening);
  }

  // In braces it may have a sign.
  Integer oneNumber(Lexer::Extent next = Lexer::Extent::whole) {
    if (at(Type::number)) return Integer::fromDigits(take(next).text);
    const Token opening = openBrace();
    const int sign = signs();
    const Integer value = Integer::fromDigits(takeNumber().text);
    close(opening, next);
    return sign * value;
  }

  int signs() {
    int sign = 1;
    while (at(Type::plus) || at(Type::minus)) {
      if (take().type == Type::minus) sign = -sign;
    }
    return sign;
  }

  bool endsTerm() const {
    return at(Type::plus) || at(Type::minus) || at(Type::comma) || at(Type::close) || at(Type::end);
  }

  // The longest with which a word begins, and its length there, or 0. What is left is a further
  // word, or two indices.
  std::pair<Index, std::size_t> parameterAt(const Token& token) const {
    if (coefficients_.size() == 0 || (token.type != Type::word && token.type != Type::name))
      return {};
    constexpr std::size_t longest = 510;
    const std::string_view word = token.text;
    const std::string_view letters(word.begin(), std::ranges::find_if_not(word, isLetter));
    const std::size_t least = std::ranges::count(basisLetters, letters) > 0 ? letters.size() : 1;
    for (std::size_t length = std::min(word.size(), longest); length >= least; --length) {
      const std::string_view rest = word.substr(length);
      const bool isPair = rest.size() == 2 && isDigit(rest[0]) && isDigit(rest[1]);
      if (!rest.empty() && !isPair && !isLetter(rest[0])) continue;
      const Vector<Vector<Index>> found = names_.readingsOfName(word.substr(0, length));
      if (found.size() == 1) return {found[0][0], length};
    }
    return {};
  }

  bool isProductOfParameters(Token token) const {
    while (!token.text.empty()) {
      budget_.poll();
      const std::size_t length = parameterAt(token).second;
      if (length == 0) return false;
      token.text.erase(0, length);
    }
    return token.type == Type::word || token.type == Type::name;
  }

  Form lettered() {
    const std::size_t offset = token_.offset;
    Vector<Token> indices;
    do {
      if (!atLetter()) fail("expected a term such as 12 or e^{12}");
      readLetters(indices);
    } while (accept(Type::times) || accept(Type::caret) || atLetter());
    return wedge(std::move(indices), offset);
  }

  // A word such as e12, e_1e_2 or e, with the superscript that the last of these needs.
  void readLetters(Vector<Token>& indices) {
    const Token word = token_;
    bool hasIndex = false;
    for (std::string_view rest = word.text; !rest.empty();) {
      const auto skip = [&](auto belongs) {
        const std::string_view run(rest.begin(), std::ranges::find_if_not(rest, belongs));
        rest.remove_prefix(run.size());
        return run;
      };
      if (hasIndex && rest.starts_with(',')) {
        rest.remove_prefix(1);
      } else {
        requireBasisLetter(skip(isLetter));
        if (rest.starts_with('_')) rest.remove_prefix(1);
      }
      const std::string_view digits = skip(isDigit);
      hasIndex = !digits.empty();
      if (hasIndex) indices.push_back({Type::number, std::string(digits), word.offset});
    }
    take();
    if (hasIndex) return;
    if (!accept(Type::caret)) lexer_.fail(word.offset, "expected indices, as in e^{12}");
    readSuperscript(indices);
  }

  void requireBasisLetter(std::string_view letter) {
    if (letter_.empty() && std::ranges::count(basisLetters, letter) > 0) letter_ = letter;
    if (!letter.empty() && letter == letter_) return;
    if (parameterAt(token_).second > 0) fail("a parameter must stand before the basis vectors");
    fail("unknown name " + abbreviated(token_.text) + "; " +
         (lexer_.hasLostBackslash(token_) ? "in a GAP string, a backslash must be doubled"
                                          : "a parameter must be named in the option parameters"));
  }

  Form wedge(Vector<Token> indices, std::size_t offset) {
    if (indices.size() == 1 && indices[0].text.size() == 2) {
      indices.push_back({Type::number, indices[0].text.substr(1), indices[0].offset});
      indices[0].text.pop_back();
    }
    if (indices.size() != 2) {
      lexer_.fail(offset, "a term needs two indices, as in 13, 2*13, e^{13} or e^{1,10}");
    }
    const Index i = indexOf(indices[0]);
    const Index j = indexOf(indices[1]);
    if (i == j) lexer_.fail(offset, "the two indices of a term must differ");
    return {{Monomial(i, 1) * Monomial(j, 1), i < j ? 1 : -1}};
  }

  Index indexOf(const Token& token) {
    const Integer value = Integer::fromDigits(token.text);
    if (value.isZero() || value > Integer(limits::generators)) {
      lexer_.fail(token.offset, "there is no basis vector " + abbreviated(token.text) +
                                    "; they count from 1, and beyond 9 are written as in e^{1,10}");
    }
    const auto index = static_cast<Index>(value.small());
    if (index > largest_.value) largest_ = {index, token.offset};
    return coefficients_.size() + index - 1;
  }

  Budget& budget_;
  const Algebra<Rationals>& coefficients_;  // the polynomials in the parameters
  Names names_;
  Lexer lexer_;
  Token token_;
  std::string letter_;
  Mention largest_;
};

}  // namespace cdga
