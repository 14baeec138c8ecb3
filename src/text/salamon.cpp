#include "text/salamon.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "algebra/format.hpp"
#include "support/limits.hpp"
#include "text/salamon_words.hpp"

namespace cdga {
namespace {

using Type = Token::Type;
using Form = Polynomial<Rationals>;

constexpr std::array arithmeticTokens{Type::number, Type::fraction, Type::plus,
                                      Type::minus,  Type::times,    Type::divide,
                                      Type::open,   Type::close,    Type::caret};

constexpr const char* inDenominator =
    "a parameter in a denominator; rescale the basis, so that the coefficients are polynomials";

// Until the list is complete, the parameters are the first generators of a form.
class Reader : SalamonWords {
 public:
  using SalamonWords::SalamonWords;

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
    for (Form& form : entries_) form = withParametersLast(std::move(form));
    return std::move(entries_);
  }

 private:
  Form withParametersLast(Form form) const {
    const Index count = coefficients_.size();
    for (auto& term : form) {
      Monomial basis;
      Monomial parameters;
      for (const auto [i, exponent] : term.key) {
        if (i < count) parameters.append(static_cast<Index>(entries_.size()) + i, exponent);
        if (i >= count) basis.append(i - count, exponent);
      }
      term.key = basis * parameters;
    }
    return collect(Rationals(), std::move(form), budget_);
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
    Form coefficient = constant(number ? 1 : signs());
    for (;; number.reset()) {
      if (!number && at(Type::number)) number = take();
      if (number && !isCoefficient(*number)) {
        if (number->text == "0") return {};
        return times(coefficient, wedge({*number}, number->offset));
      }
      Form factor = number ? constant(Integer::fromDigits(number->text)) : nextFactor();
      coefficient = times(coefficient, factor);
      if (accept(Type::divide)) coefficient = times(constant(reciprocal()), coefficient);
      if (!factor.empty() && !isScalar(factor.front())) return coefficient;
      const bool isWhole = at(Type::close) || (inNumber_ && (at(Type::plus) || at(Type::minus)));
      if (depth_ > 0 && isWhole) return coefficient;
      // A bracket whose terms have cancelled may have been a form.
      if (factor.empty() && !number && !inNumber_ && endsTerm()) return {};
      if (accept(Type::times)) coefficient = times(coefficient, constant(signs()));
    }
  }

  // A coefficient other than a number, or the form itself.
  Form nextFactor() {
    if (at(Type::fraction)) {
      take(Lexer::Extent::character);
      const Form above = numerator();
      return times(above, constant(reciprocal()));
    }
    if (at(Type::open))
      return inNumber_ || atBracketedNumber() ? raised(bracketedNumber()) : bracketed();
    const auto [parameter, length] = parameterAt(token_);
    if (length == 0) return lettered();
    Form value = Algebra<Rationals>::generator(parameter);
    if (length == token_.text.size()) {
      take();
      return raised(value);
    }
    token_.text.erase(0, length);
    token_.type = Type::word;
    if (isLetter(token_.text.front())) return value;
    const Token indices = take();
    return times(value, wedge({indices}, indices.offset));
  }

  Form numerator() {
    if (at(Type::number)) return constant(oneNumber(Lexer::Extent::character));
    if (isProductOfParameters(token_) && parameterAt(token_).second == token_.text.size())
      return Algebra<Rationals>::generator(parameterAt(take(Lexer::Extent::character)).first);
    if (!at(Type::open) || token_.text != "{") fail("expected a number");
    return bracketedNumber(Lexer::Extent::character);
  }

  Form raised(const Form& base) {
    if (!accept(Type::caret)) return base;
    const std::size_t offset = token_.offset;
    const Integer exponent = at(Type::minus) ? -1 : oneNumber();
    if (exponent.isNegative())
      lexer_.fail(offset, isNumber(base) ? "a negative exponent" : inDenominator);
    if (exponent > limits::exponent)
      lexer_.fail(offset, exponentBeyondLimit(abbreviated(exponent.toString())));
    return coefficients_.freePower(base, static_cast<std::uint64_t>(exponent.small()), budget_);
  }

  static Form constant(const Rational& x) { return x.isZero() ? Form() : Form{{Monomial(), x}}; }

  // The coefficient is a scalar.
  Form times(const Form& coefficient, const Form& form) const {
    if (isNumber(coefficient) && !coefficient.empty())
      return scale(Rationals(), coefficient.front().coefficient, form);
    if (form.empty() || isScalar(form.front()))
      return coefficients_.freeProduct(coefficient, form, budget_);
    Form product;
    for (const auto& [a, x] : coefficient) {
      budget_.poll();
      for (const auto& [b, y] : form) product.push_back({a * b, x * y});
    }
    return collect(Rationals(), std::move(product), budget_);
  }

  // Of the number just taken. With a mere gap, 12 13 and 0 13 are more likely to lack a comma.
  bool isCoefficient(const Token& number) const {
    if (inNumber_) return true;
    if (at(Type::times) || at(Type::divide) || at(Type::open) || atLetter()) return true;
    return number.text.size() == 1 && number.text != "0" &&
           (at(Type::number) || (depth_ > 0 && at(Type::close)));
  }

  static bool isNumber(const Form& form) { return form.empty() || form.back().key.isOne(); }
  bool isScalar(const Term<Monomial, Rational>& term) const {
    return term.key.isOne() || term.key.last() < coefficients_.size();
  }

  Rational reciprocal() {
    const std::size_t offset = token_.offset;
    if (parameterAt(token_).second > 0) fail(inDenominator);
    const Form divisor = at(Type::open) ? bracketedNumber() : constant(oneNumber());
    if (!isNumber(divisor)) lexer_.fail(offset, inDenominator);
    if (divisor.empty()) lexer_.fail(offset, "division by zero");
    return 1 / divisor.front().coefficient;
  }

  // Its terms are all scalars, or none.
  Form bracketed(Lexer::Extent next = Lexer::Extent::whole) {
    if (++depth_ > limits::nesting) {
      fail("brackets nested beyond the limit of " + std::to_string(limits::nesting));
    }
    const Token opening = take();
    Form form = sum();
    const auto differs = [&](const auto& term) { return isScalar(term) != isScalar(form.front()); };
    if (std::ranges::any_of(form, differs)) fail("expected a term such as 12 or e^{12}");
    close(opening, next);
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
      const bool isArithmetic =
          std::ranges::count(arithmeticTokens, token.type) > 0 || isProductOfParameters(token);
      if (!isArithmetic || (token.type == Type::number && last == Type::number)) break;
      mayBeForm = mayBeForm || (token.type == Type::number && token.text.size() == 2);
      if (token.type == Type::open) ++depth;
      if (token.type == Type::close) --depth;
      last = token.type;
    }
    Type next = depth == 0 ? lexer_.next().type : Type::end;
    if (next == Type::divide && lexer_.next().type == Type::number) next = lexer_.next().type;
    const bool isOperand = next == Type::caret || next == Type::divide;
    lexer_.rewind(mark);
    // (12+34) 13 is more likely to lack a comma.
    if (next == Type::number) return !mayBeForm;
    return (isOperand && !mayBeForm) || next == Type::times || next == Type::open ||
           next == Type::word || next == Type::name;
  }

  Form bracketedNumber(Lexer::Extent next = Lexer::Extent::whole) {
    const std::size_t offset = token_.offset;
    const bool outer = std::exchange(inNumber_, true);
    Form value = bracketed(next);
    inNumber_ = outer;
    if (!value.empty() && !isScalar(value.front())) lexer_.fail(offset, "expected a number");
    return value;
  }

  Vector<Form> entries_;
  std::size_t depth_ = 0;
  bool inNumber_ = false;  // where 12 is twelve
};

}  // namespace

Vector<Form> parseSalamon(std::string_view text, Budget& budget,
                          const Vector<std::string>& parameters) {
  Algebra<Rationals> coefficients(Rationals(), Grading::cohomological);
  for (const std::string& name : parameters) coefficients.adjoin(freeGenerator(name, 0));
  return Reader(text, coefficients, budget).list();
}

}  // namespace cdga
