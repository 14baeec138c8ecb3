// The fuzzing is seeded and quick. CDGA_FUZZ_TRIALS makes it as long as wanted.
#include <array>
#include <cstdlib>

#include "algebra/encoding.hpp"
#include "text/lists.hpp"
#include "text/parser.hpp"
#include "text/salamon.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

int trials() {
  const char* wanted = std::getenv("CDGA_FUZZ_TRIALS");
  return wanted == nullptr ? 20'000 : std::stoi(wanted);
}

TEST(Parser, CountsTheOrderOfFactors) {
  const auto algebra = make({1, 1, 2}, {}, Grading::homological, {2});
  EXPECT_EQ(format(algebra, read(algebra, "x2*x1 + x1*x1 + x3^3 - x3^[3]"), unlimited()),
            "5*x3^[3] - x1*x2");
}

TEST(Parser, NoticesALineBreakBetweenFactors) {
  const auto algebra = make({2, 2}, {});
  const auto joins = [&](std::string_view text) {
    bool found = false;
    parse(algebra, Names(algebra.generators, unlimited()), text, unlimited(), nullptr, &found);
    return found;
  };
  for (const char* text : {"x1^2\nx2^2", "x1\r\n  (x2)", "2\rx1"}) EXPECT_TRUE(joins(text)) << text;
  for (const char* text : {"\nx1 x2\n", "x1 *\nx2", "x1\n+ x2", "x1 +\nx2"})
    EXPECT_FALSE(joins(text)) << text;
}

TEST(Lists, EndAtPunctuationOrElseAtLineEnds) {
  const auto split = [](std::string_view text) {
    std::string shown;
    for (const std::string& piece : splitPolynomials(text, unlimited())) shown += piece + "|";
    return shown;
  };
  for (const char* text :
       {"a,b", " a ; b ; ", "a\nb\n", "a\r\n\r\nb", "a\rb", "a\u2028b", "ideal(a, b)",
        "ideal (a,\nb);\n", "ideal(a\nb)", "ideal([a, b])", "{a, b}", "\ufeffa\nb"}) {
    EXPECT_EQ(split(text), "a|b|") << text;
  }
  EXPECT_EQ(split("a +\nb\n-c"), "a +\nb|-c|");
  EXPECT_EQ(split("a +\nb, c"), "a +\nb|c|");
  EXPECT_EQ(split("(a\n+ b)\n(c)"), "(a\n+ b)|(c)|");
  EXPECT_EQ(split("a\\,b"), "a\\,b|");
  EXPECT_EQ(split("ideal(a) + ideal(b)"), "ideal(a) + ideal(b)|");
  for (const char* text : {"", " \n", "ideal()"}) EXPECT_EQ(split(text), "") << text;
}

TEST(Parser, PointsAtThePlaceOfAnError) {
  const auto algebra = make({1, 2}, {});
  EXPECT_EQ(errorOf([&] { read(algebra, "2·x1 − y"); }),
            "at character 8: unknown name y; the generators are x1, x2\n  2·x1 − y\n         ^");
}

TEST(Parser, NestsToItsLimitAndNoFurther) {
  const auto algebra = make({2}, {});
  const auto nested = [](std::size_t depth) {
    return std::string(depth, '(') + "x1" + std::string(depth, ')');
  };
  EXPECT_EQ(read(algebra, nested(1000)), read(algebra, "x1"));
  EXPECT_THROW(read(algebra, nested(1'000'000)), Error);
  std::string fractions;
  for (int i = 0; i < 100'000; ++i) fractions += "\\frac{";
  EXPECT_THROW(read(algebra, fractions), Error);
  EXPECT_EQ(read(algebra, std::string(100'000, '-') + "x1"), read(algebra, "x1"));
}

TEST(Parser, ReadsUtf16InBothByteOrders) {
  const auto algebra = make({1, 2}, {});
  for (const std::u16string_view text : {u"\uFEFF−2·𝑥₁ x2²\r\n", u"−2·𝑥₁ x2²\r\n"}) {
    for (const int first : {0, 8}) {
      std::string bytes;
      for (const char16_t unit : text) {
        bytes += {static_cast<char>(unit >> first), static_cast<char>(unit >> (8 - first))};
      }
      EXPECT_EQ(read(algebra, bytes), read(algebra, "-2*x1*x2^2"));
      bytes.pop_back();
      EXPECT_NE(errorOf([&] { read(algebra, bytes); }).find("UTF-16"), std::string::npos);
    }
  }
  const std::string wide("x\0\0\0001\0\0\0", 8);
  EXPECT_NE(errorOf([&] { read(algebra, wide); }).find("UTF-32"), std::string::npos);
}

// Any text is either refused, or gives a polynomial that survives printing and reading.
TEST(Fuzz, Parser) {
  static constexpr std::array pieces{"x1",      "x2",       "x3",         "x4",
                                     "x_1",     "x_{2}",    "x",          "_",
                                     "_{",      "'",        "0",          "1",
                                     "2",       "7",        "1000000000", "99999999999999999999999",
                                     "+",       "-",        "*",          "**",
                                     "/",       "^",        "^",          "^2",
                                     "^[2]",    "(",        ")",          "(",
                                     ")",       "[",        "]",          "{",
                                     "}",       " ",        "\t",         "\n",
                                     "\\cdot",  "\\left",   "\\",         "−",
                                     "·",       "²",        "⁽",          "⁾",
                                     "⁻",       "₁",        "𝑥",          ".",
                                     "\xE2",    "\xE2\x88", "\xF0\x9D",   "\x80",
                                     "\xFF",    "\\frac",   "\\frac12",   "\\wedge",
                                     "\\alpha", "α",        "\\mathit{",  "\\_",
                                     "\b",      "\xFF\xFE", "x(1)",       "x("};
  Budget budget({1 << 20, 1, {}, {}});
  const auto algebra = make({1, 2, 2, 3}, {}, Grading::homological, {2});
  Random random(6);
  int accepted = 0;
  for (int trial = 0; trial < trials(); ++trial) {
    std::string text;
    for (int count = random.between(0, 9); count > 0; --count) {
      text += pieces[random.below(random.between(0, 2) == 0 ? pieces.size() : 29)];
    }
    if (trial % 16 == 0 && !text.empty())
      text[random.below(text.size())] = static_cast<char>(random.between(0, 255));
    Polynomial<Integers> value;
    if (errorOf([&] { value = read(algebra, text); }) != "no error") continue;
    ++accepted;
    ASSERT_EQ(read(algebra, format(algebra, value, unlimited())), value) << text;
  }
  EXPECT_GT(accepted, trials() / 20);
}

// Any text is either refused, or gives two-forms that survive writing and reading.
TEST(Fuzz, Salamon) {
  static constexpr std::array terms{"0",        "12",      "21",       "2*13",
                                    "e^{23}",   "e^{1,3}", "e_1e_2",   "e¹²",
                                    "\\frac12", "1/3 31",  "2(12-13)", "e^2\\wedge e^1"};
  static constexpr std::array junk{"0^3", "^",        "{",      "}",    "(",
                                   ")",   ",",        "e",      "_",    "_{",
                                   "'",   "/",        "0",      "7",    "99999999999999999999",
                                   "\\",  "ω",        "\\frac", "\xE2", "₁",
                                   " ",   "\\mathrm{"};
  Random random(8);
  int accepted = 0;
  for (int trial = 0; trial < trials(); ++trial) {
    std::string text = "(0,0";
    for (int count = random.between(1, 4); count > 0; --count) {
      text += ",,+-"[random.below(4)];
      text += terms[random.below(terms.size())];
    }
    text += ')';
    for (int count = random.between(0, 2); count > 0; --count)
      text.insert(random.below(text.size() + 1), junk[random.below(junk.size())]);
    Vector<Polynomial<Rationals>> forms;
    if (errorOf([&] { forms = parseSalamon(text, unlimited()); }) != "no error") continue;
    ++accepted;
    std::string written;
    for (const auto& form : forms) {
      written += written.empty() ? "0" : ",0";
      for (const auto& [key, coefficient] : form) {
        ASSERT_TRUE(key.length() == 2 && key.last() < forms.size()) << text;
        written += "+" + coefficient.toString() + "e^{" + std::to_string(key.first() + 1) + "," +
                   std::to_string(key.last() + 1) + "}";
      }
    }
    ASSERT_EQ(parseSalamon(written, unlimited()), forms) << text;
  }
  EXPECT_GT(accepted, trials() / 10);
  EXPECT_THROW(parseSalamon(std::string(1'000'000, '('), unlimited()), Error);
}

// The same with parameters. Putting numbers into the text and into the result must agree.
TEST(Fuzz, SalamonWithParameters) {
  static constexpr std::array factors{"a*",       "b ",  "(1-a)*",          "[2b-a]",   "a^2*",
                                      "(a+b)^2*", "2a*", "\\frac{a-1}{2}*", "(a-3)/2*", ""};
  static constexpr std::array terms{"12",     "31",        "e^{23}",
                                    "e_1e_2", "(12-2*13)", "(e^{12}+e^{23})/3"};
  static constexpr std::array junk{"^", "{", "}",      "(",           ")",    ",", "/",
                                   "a", "b", "ab",     "^-",          "0",    "7", "_",
                                   "*", " ", "\\frac", "^1000000000", "\xE2", "²"};
  const Vector<std::string> parameters{"a", "b"};
  Budget budget({1 << 20, 1, {}, {}});
  Random random(9);
  int accepted = 0;
  for (int trial = 0; trial < trials(); ++trial) {
    std::string text = "(0,0";
    for (int count = random.between(1, 3); count > 0; --count) {
      text += ",,+-"[random.below(4)];
      text += factors[random.below(factors.size())];
      text += terms[random.below(terms.size())];
    }
    text += ",0)";
    const bool isWhole = trial % 2 == 0;
    if (!isWhole) text.insert(random.below(text.size() + 1), junk[random.below(junk.size())]);
    Vector<Polynomial<Rationals>> forms;
    const std::string outcome = errorOf([&] { forms = parseSalamon(text, budget, parameters); });
    ASSERT_TRUE(outcome == "no error" || !isWhole) << text << ": " << outcome;
    if (outcome != "no error") continue;
    ++accepted;
    const auto size = static_cast<Index>(forms.size());
    for (auto& form : forms) {
      for (auto& [key, coefficient] : form) {
        const Monomial inParameters =
            gcd(key, Monomial(size, 1 << 29) * Monomial(size + 1, 1 << 29));
        if (inParameters.length() > 1000) continue;
        key = divide(key, inParameters).value();
        ASSERT_TRUE(key.length() == 2 && key.last() < size) << text;
        coefficient *=
            power(5, inParameters.exponentOf(size)) * power(-7, inParameters.exponentOf(size + 1));
      }
      form = collect(Rationals(), std::move(form), budget);
    }
    if (!isWhole) continue;
    std::string numeric;
    for (std::size_t i = 0; i < text.size(); ++i) {
      const bool isParameter = (text[i] == 'a' && text[i - 1] != 'r') || text[i] == 'b';
      numeric += !isParameter ? text.substr(i, 1) : text[i] == 'a' ? "(5)" : "(-7)";
    }
    ASSERT_EQ(parseSalamon(numeric, budget), forms) << text << " as " << numeric;
  }
  EXPECT_GT(accepted, trials() / 2);
}

// The pieces of any text come from it in order.
TEST(Fuzz, Lists) {
  static constexpr std::array pieces{"x",
                                     "y^2",
                                     "2",
                                     " ",
                                     "  ",
                                     "\n",
                                     "\r\n",
                                     ",",
                                     ";",
                                     "(",
                                     ")",
                                     "[",
                                     "]",
                                     "{",
                                     "}",
                                     "=",
                                     "+",
                                     "ideal",
                                     "ideal ",
                                     "Ideal",
                                     "_[1]",
                                     "o2",
                                     " : ",
                                     "\\",
                                     "\xc2",
                                     "\xff\xfe",
                                     "matrix",
                                     ") of ",
                                     ") of Multivariate Polynomial Ring"};
  Random random(10);
  int accepted = 0;
  for (int trial = 0; trial < trials(); ++trial) {
    std::string text;
    for (int count = random.between(0, 9); count > 0; --count)
      text += pieces[random.below(pieces.size())];
    Vector<std::string> found;
    if (errorOf([&] { found = splitPolynomials(text, unlimited()); }) != "no error") continue;
    ++accepted;
    std::size_t position = 0;
    for (const std::string& piece : text.starts_with("\xff\xfe") ? Vector<std::string>() : found) {
      position = text.find(piece, position);
      ASSERT_NE(position, std::string::npos) << text;
      position += piece.size();
    }
  }
  EXPECT_GT(accepted, trials() / 2);
}

TEST(Fuzz, EncodedMonomials) {
  const auto algebra = make({1, 2, 2, 3}, {});
  const Vector<Integer> numbers{1,
                                1,
                                1,
                                2,
                                2,
                                3,
                                4,
                                0,
                                5,
                                -1,
                                1'000'000'000,
                                1'000'000'001,
                                power(2, 32) + 1,
                                power(2, 64) + 1};
  Random random(7);
  int accepted = 0;
  for (int trial = 0; trial < trials(); ++trial) {
    Vector<Integer> entries;
    for (int count = random.between(0, 6); count > 0; --count)
      entries.push_back(numbers[random.below(numbers.size())]);
    std::optional<Monomial> monomial;
    errorOf([&] { monomial = decodeMonomial(algebra.generators, entries); });
    if (!monomial) continue;
    ++accepted;
    std::string text = "1";
    for (std::size_t i = 0; i < entries.size(); i += 2)
      text += "*x" + entries[i].toString() + "^" + entries.at(i + 1).toString();
    ASSERT_EQ(Algebra<Integers>::monomial(*monomial), read(algebra, text)) << text;
  }
  EXPECT_GT(accepted, trials() / 10);
}

}  // namespace
}  // namespace cdga::test
