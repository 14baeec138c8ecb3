#include "text/parser.hpp"

#include <algorithm>

#include "algebra/format.hpp"
#include "support/limits.hpp"
#include "text/lexer.hpp"

namespace cdga {
namespace {

using Type = Token::Type;

std::string knownNames(const Generators& generators) {
  constexpr std::size_t shown = 20;
  if (generators.empty()) return "there are no generators";
  std::string text = "the generators are " + generators.front().name;
  for (std::size_t i = 1; i < std::min(shown, generators.size()); ++i) {
    text += ", " + generators[i].name;
  }
  return generators.size() > shown ? text + ", ..." : text;
}

template <class Ring>
class Parser {
 public:
  Parser(const Algebra<Ring>& algebra, const Names& names, std::string_view text, Budget& budget)
      : algebra_(algebra), names_(names), budget_(budget), lexer_(text), token_(lexer_.next()) {}

  Polynomial<Ring> whole() {
    Polynomial<Ring> value = sum();
    if (token_.type != Type::end) fail("a closing bracket without an opening one");
    return value;
  }

  std::optional<Index> squared() const { return squared_; }
  bool joinsLines() const { return joinsLines_; }

 private:
  struct Superscript {
    Exponent value = 0;
    char bracket = 0;
    std::size_t offset = 0;
  };

  [[noreturn]] void fail(const std::string& problem) const { lexer_.fail(token_.offset, problem); }

  Token take(Lexer::Extent next = Lexer::Extent::whole) {
    budget_.poll();
    return std::exchange(token_, lexer_.next(next));
  }

  bool accept(Type type) {
    if (token_.type != type) return false;
    take();
    return true;
  }

  void close(const Token& opening, Lexer::Extent next = Lexer::Extent::whole) {
    if (token_.type != Type::close || token_.text != opening.text) {
      lexer_.fail(opening.offset, "a bracket that is not closed");
    }
    take(next);
  }

  bool atNames() const { return token_.type == Type::word || token_.type == Type::name; }

  Polynomial<Ring> sum() {
    Polynomial<Ring> terms = product();
    while (token_.type == Type::plus || token_.type == Type::minus) append(terms, product());
    return collect(algebra_.ring, std::move(terms), budget_);
  }

  Polynomial<Ring> product() {
    Polynomial<Ring> value = signedFactor();
    for (;;) {
      if (accept(Type::times)) {
        value = multiply(value, signedFactor());
      } else if (atNames() || token_.type == Type::open || token_.type == Type::fraction) {
        joinsLines_ = joinsLines_ || lexer_.beginsLine(token_);
        value = multiply(value, signedFactor());
      } else if (token_.type == Type::divide) {
        const std::size_t offset = take().offset;
        value = quotient(std::move(value), signedFactor(), offset);
      } else if (token_.type == Type::number) {
        fail("expected an operator such as * or ^ before the number");
      } else if (token_.type == Type::caret) {
        fail("a power of a power needs brackets");
      } else {
        return value;
      }
    }
  }

  void noteSquares(const Polynomial<Ring>& a, const Polynomial<Ring>& b) {
    if (squared_) return;
    Set<Index> odd;
    for (const auto& term : b) {
      for (const Power& factor : term.key) {
        if (algebra_.generators[factor.generator].isOdd()) odd.insert(factor.generator);
      }
    }
    if (odd.empty()) return;
    for (const auto& term : a) {
      for (const Power& factor : term.key) {
        if (!squared_ && odd.contains(factor.generator)) squared_ = factor.generator;
      }
    }
  }

  Polynomial<Ring> multiply(const Polynomial<Ring>& a, const Polynomial<Ring>& b) {
    noteSquares(a, b);
    return algebra_.freeProduct(a, b, budget_);
  }

  Polynomial<Ring> quotient(Polynomial<Ring> value, const Polynomial<Ring>& divisor,
                            std::size_t offset) const {
    const Ring& ring = algebra_.ring;
    if (divisor.empty()) lexer_.fail(offset, "division by zero in " + ring.name());
    if (!divisor.back().key.isOne()) {
      lexer_.fail(offset,
                  "division by more than a number; no generator or parameter may stand in a "
                  "denominator");
    }
    const Rational by(divisor.back().coefficient);
    const auto inRing = [&](const Rational& x) {
      auto element = ring.fromRational(x);
      if (!element) lexer_.fail(offset, outsideRing(x, ring.name()));
      return *element;
    };
    // Modulo m, a quotient by a zero divisor is ambiguous even where it exists.
    if (!ring.characteristic().isZero()) return scale(ring, inRing(1 / by), std::move(value));
    for (auto& term : value) term.coefficient = inRing(Rational(term.coefficient) / by);
    return value;
  }

  Polynomial<Ring> signedFactor() {
    int sign = 1;
    while (token_.type == Type::plus || token_.type == Type::minus) {
      if (take().type == Type::minus) sign = -sign;
    }
    return scale(algebra_.ring, sign, factor());
  }

  Polynomial<Ring> factor() {
    if (atNames()) return generators();
    if (token_.type == Type::number) return raised(number(take()));
    if (token_.type == Type::fraction) return raised(fraction());
    if (token_.type != Type::open) fail("expected a number, a generator or a bracket");
    return raised(bracketed(Lexer::Extent::whole));
  }

  Polynomial<Ring> number(const Token& token) const {
    return scale(algebra_.ring, Integer::fromDigits(token.text), Algebra<Ring>::monomial({}));
  }

  Polynomial<Ring> bracketed(Lexer::Extent next) {
    if (++depth_ > limits::nesting) {
      fail("brackets nested beyond the limit of " + std::to_string(limits::nesting));
    }
    const Token opening = take();
    Polynomial<Ring> value = sum();
    close(opening, next);
    --depth_;
    return value;
  }

  Polynomial<Ring> fraction() {
    const std::size_t offset = take(Lexer::Extent::character).offset;
    Polynomial<Ring> numerator = argument(Lexer::Extent::character);
    return quotient(std::move(numerator), argument(Lexer::Extent::whole), offset);
  }

  Polynomial<Ring> argument(Lexer::Extent next) {
    if (token_.type == Type::number) return number(take(next));
    if (token_.type == Type::open && token_.text == "{") return bracketed(next);
    if (!atNames()) fail("expected an argument of the fraction, in braces");
    const Vector<Index> factors = reading();
    if (factors.size() > 1) fail("expected braces around the product");
    take(next);
    return Algebra<Ring>::generator(factors.front());
  }

  // The generators that the token names.
  Vector<Index> reading() const {
    Vector<Vector<Index>> readings = token_.type == Type::name ? names_.readingsOfName(token_.text)
                                                               : names_.readings(token_.text);
    if (readings.empty()) {
      fail("unknown name " + abbreviated(token_.text) + "; " +
           (lexer_.hasLostBackslash(token_) ? "in a GAP string, a backslash must be doubled"
                                            : knownNames(algebra_.generators) + shortFormHint()));
    }
    if (readings.size() > 1) {
      fail(abbreviated(token_.text) + " is ambiguous; write " + spelled(readings[0]) + " or " +
           spelled(readings[1]));
    }
    return std::move(readings.front());
  }

  // Singular, and Macaulay2 in a matrix, write x2y for x^2*y.
  std::string shortFormHint() const {
    std::string letters = token_.text;
    std::erase_if(letters, isDigit);
    const auto isOneLetter = [](const Generator& x) { return x.name.size() == 1; };
    if (letters == token_.text || !std::ranges::all_of(algebra_.generators, isOneLetter) ||
        names_.readings(letters).empty()) {
      return "";
    }
    return "; an exponent needs ^, which Singular prints after short = 0";
  }

  // Singular's x(1) stands for x_1, unless x is a name itself.
  void joinIndex() {
    if (token_.type != Type::word || !names_.readings(token_.text).empty()) return;
    const Lexer::Mark mark = lexer_.mark();
    lexer_.next();
    const Token index = lexer_.next();
    if (index.type != Type::number || !lexer_.isNext(')')) return lexer_.rewind(mark);
    lexer_.next();
    token_.text += '_' + index.text;
  }

  // A word of one or more names, of which an exponent concerns the last.
  Polynomial<Ring> generators() {
    if (lexer_.isNext('(')) joinIndex();
    const Vector<Index> factors = reading();
    take();
    Polynomial<Ring> value = raised(Algebra<Ring>::generator(factors.back()));
    for (auto i = factors.rbegin() + 1; i != factors.rend(); ++i) {
      value = multiply(Algebra<Ring>::generator(*i), value);
    }
    return value;
  }

  std::string spelled(const Vector<Index>& factors) const {
    std::string text;
    for (const Index i : factors) text += (text.empty() ? "" : "*") + algebra_.generators[i].name;
    return abbreviated(text);
  }

  Polynomial<Ring> raised(Polynomial<Ring> base) {
    if (!accept(Type::caret)) return base;
    const auto [n, bracket, offset] = superscript();
    const bool isGenerator =
        base.size() == 1 && base[0].key.length() == 1 && base[0].coefficient == 1;
    const Generator* generator = isGenerator ? &algebra_.generators[base[0].key.first()] : nullptr;
    const bool divided = generator != nullptr && generator->isDivided();
    if (bracket == '(' && divided) {
      const std::string stem = generator->name + "^";
      const std::string number = std::to_string(n);
      lexer_.fail(offset, stem + "(" + number + ") is ambiguous; write " + stem + "[" + number +
                              "] for the divided power or " + stem + number +
                              " for the ordinary one");
    }
    if (n > 1) noteSquares(base, base);
    if (bracket != '[') return algebra_.freePower(base, n, budget_);
    if (!divided) {
      lexer_.fail(offset, generator != nullptr ? generator->name + " has no divided powers"
                                               : "only a generator has divided powers");
    }
    return Algebra<Ring>::monomial({base[0].key.first(), n});
  }

  Superscript superscript() {
    Superscript result{0, 0, token_.offset};
    Vector<Token> openings;
    while (token_.type == Type::open && result.bracket == 0) {
      if (token_.text != "{") result.bracket = token_.text[0];
      openings.push_back(take());
    }
    if (token_.type != Type::number) fail("expected a non-negative integer as the exponent");
    const Integer value = Integer::fromDigits(token_.text);
    if (value > limits::exponent) fail(exponentBeyondLimit(abbreviated(token_.text)));
    result.value = static_cast<Exponent>(value.small());
    take();
    std::for_each(openings.rbegin(), openings.rend(),
                  [&](const Token& opening) { close(opening); });
    return result;
  }

  const Algebra<Ring>& algebra_;
  const Names& names_;
  Budget& budget_;
  Lexer lexer_;
  Token token_;
  std::size_t depth_ = 0;
  std::optional<Index> squared_;
  bool joinsLines_ = false;
};

}  // namespace

template <class Ring>
Polynomial<Ring> parse(const Algebra<Ring>& algebra, const Names& names, std::string_view text,
                       Budget& budget, std::optional<Index>* squared, bool* joinsLines) {
  Parser parser(algebra, names, text, budget);
  Polynomial<Ring> value = parser.whole();
  if (squared != nullptr) *squared = parser.squared();
  if (joinsLines != nullptr) *joinsLines = parser.joinsLines();
  return value;
}

#define CDGA_INSTANTIATE(Ring)                                                                   \
  template Polynomial<Ring> parse(const Algebra<Ring>&, const Names&, std::string_view, Budget&, \
                                  std::optional<Index>*, bool*);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
