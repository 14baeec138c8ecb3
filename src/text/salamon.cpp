#include "text/salamon.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "algebra/format.hpp"
#include "support/limits.hpp"
#include "text/lexer.hpp"

namespace cdga {
namespace {

using Type = Token::Type;
using Form = Polynomial<Rationals>;

// Any other letter is taken for a parameter.
constexpr std::array<std::string_view, 7> basisLetters{"e", "f", "E", "x", "omega", "theta", "eta"};

constexpr std::array arithmeticTokens{Type::number, Type::fraction, Type::plus, Type::minus,
                                      Type::times,  Type::divide,   Type::open, Type::close};

class Reader {
 public:
  Reader(std::string_view text, Budget& budget)
      : budget_(budget), lexer_(text, Lexer::Commas::allowed), token_(lexer_.next()) {}

  Vector<Form> list() {
    const std::optional<Token> opening =
        at(Type::open) && !atBracketedNumber() ? std::optional(take()) : std::nullopt;
    if (!opening || !at(Type::close)) {
      entry();
      while (accept(Type::comma)) entry();
    }
    if (!at(Type::close) && !at(Type::end)) fail("expected +, - or a comma");
    if (opening) close(*opening);
    if (!at(Type::end)) fail("expected the end of the list");
    if (largest_.value > entries_.size()) {
      lexer_.fail(largest_.offset, "there is no basis vector " + std::to_string(largest_.value) +
                                       " in dimension " + std::to_string(entries_.size()));
    }
    return std::move(entries_);
  }

 private:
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

  void entry() {
    const std::size_t offset = token_.offset;
    Form form;
    Integer copies = 1;
    if (at(Type::number) && token_.text == "0") {
      const Token zero = take();
      if (accept(Type::caret)) {
        copies = oneNumber();
      } else {
        form = sum(zero);
      }
    } else {
      form = sum();
    }
    if (copies < 1) lexer_.fail(offset, "the number of zeros must be positive");
    if (copies + Integer(entries_.size()) > Integer(limits::generators)) {
      lexer_.fail(offset,
                  "the dimension is beyond the limit of " + std::to_string(limits::generators));
    }
    entries_.insert(entries_.end(), static_cast<std::size_t>(copies.small()), form);
  }

  // It may begin with a number that has been taken already.
  Form sum(std::optional<Token> number = std::nullopt) {
    Form terms = term(std::move(number));
    while (at(Type::plus) || at(Type::minus)) append(terms, term(std::nullopt));
    return collect(Rationals(), std::move(terms), budget_);
  }

  // In brackets it may be a mere coefficient.
  Form term(std::optional<Token> number) {
    Rational coefficient = number ? 1 : signs();
    for (;; number.reset()) {
      if (!number && at(Type::number)) number = take();
      if (number && !isCoefficient(*number)) {
        if (number->text == "0") return {};
        return scale(Rationals(), coefficient, wedge({*number}, number->offset));
      }
      if (number) {
        coefficient *= Integer::fromDigits(number->text);
      } else if (at(Type::fraction)) {
        take(Lexer::Extent::character);
        coefficient *= oneNumber(Lexer::Extent::character);
        coefficient *= reciprocal();
      } else if (at(Type::open) && (inNumber_ || atBracketedNumber())) {
        coefficient *= bracketedNumber();
      } else if (Form form = at(Type::open) ? bracketed() : lettered(); isConstant(form)) {
        coefficient *= form.front().coefficient;
      } else {
        if (accept(Type::divide)) coefficient *= reciprocal();
        return scale(Rationals(), coefficient, std::move(form));
      }
      if (accept(Type::divide)) coefficient *= reciprocal();
      const bool isWhole = at(Type::close) || (inNumber_ && (at(Type::plus) || at(Type::minus)));
      if (depth_ > 0 && isWhole) return {{Monomial(), coefficient}};
      if (accept(Type::times)) coefficient *= signs();
    }
  }

  int signs() {
    int sign = 1;
    while (at(Type::plus) || at(Type::minus)) {
      if (take().type == Type::minus) sign = -sign;
    }
    return sign;
  }

  // Of the number just taken. With a mere gap, 12 13 and 0 13 are more likely to lack a comma.
  bool isCoefficient(const Token& number) const {
    if (inNumber_) return true;
    if (at(Type::times) || at(Type::divide) || at(Type::open) || atLetter()) return true;
    return number.text.size() == 1 && number.text != "0" &&
           (at(Type::number) || (depth_ > 0 && at(Type::close)));
  }

  static bool isConstant(const Form& form) { return !form.empty() && form.front().key.isOne(); }

  Rational reciprocal() {
    const std::size_t offset = token_.offset;
    const Integer divisor = oneNumber();
    if (divisor.isZero()) lexer_.fail(offset, "division by zero");
    return Rational(1) / divisor;
  }

  Form bracketed() {
    if (++depth_ > limits::nesting) {
      fail("brackets nested beyond the limit of " + std::to_string(limits::nesting));
    }
    const Token opening = take();
    Form form = sum();
    if (isConstant(form) && form.size() > 1) fail("expected a term such as 12 or e^{12}");
    close(opening);
    --depth_;
    return form;
  }

  // Whether the bracket holds only arithmetic, and is a factor of what follows, as in (1-3)*34.
  bool atBracketedNumber() {
    constexpr std::size_t deepest = 16;  // so that no token is looked at more often
    const Lexer::Mark mark = lexer_.mark();
    bool mayBeForm = false;
    std::size_t depth = 1;
    Type last = Type::open;
    for (; depth > 0 && depth <= deepest; budget_.poll()) {
      const Token token = lexer_.next();
      const bool isArithmetic = std::ranges::count(arithmeticTokens, token.type) > 0;
      if (!isArithmetic || (token.type == Type::number && last == Type::number)) break;
      mayBeForm = mayBeForm || (token.type == Type::number && token.text.size() == 2);
      if (token.type == Type::open) ++depth;
      if (token.type == Type::close) --depth;
      last = token.type;
    }
    Type next = depth == 0 ? lexer_.next().type : Type::end;
    if (next == Type::divide && lexer_.next().type == Type::number) next = lexer_.next().type;
    lexer_.rewind(mark);
    // (12+34) 13 is more likely to lack a comma.
    if (next == Type::number) return !mayBeForm;
    return next == Type::times || next == Type::open || next == Type::word || next == Type::name;
  }

  Rational bracketedNumber() {
    const bool outer = std::exchange(inNumber_, true);
    const Form value = bracketed();
    inNumber_ = outer;
    return value.empty() ? Rational() : value.front().coefficient;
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
    fail("unknown name " + abbreviated(token_.text) + "; " +
         (lexer_.hasLostBackslash(token_) ? "in a GAP string, a backslash must be doubled"
                                          : "a parameter must be replaced by a number"));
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
    return index - 1;
  }

  Budget& budget_;
  Lexer lexer_;
  Token token_;
  Vector<Form> entries_;
  std::string letter_;
  Mention largest_;
  std::size_t depth_ = 0;
  bool inNumber_ = false;  // where 12 is twelve
};

}  // namespace

Vector<Form> parseSalamon(std::string_view text, Budget& budget) {
  return Reader(text, budget).list();
}

}  // namespace cdga
