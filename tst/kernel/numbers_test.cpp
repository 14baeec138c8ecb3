#include "numbers/primes.hpp"
#include "numbers/product_sum.hpp"
#include "tools.hpp"

namespace cdga::test {
namespace {

// Both signs of 2^k - 1, 2^k and 2^k + 1, for each k at which a representation changes.
Vector<Integer> boundaries() {
  Vector<Integer> values{0, 1, -1, 3};
  for (const unsigned k : {31U, 32U, 60U, 61U, 62U, 63U, 64U, 127U, 128U, 896U, 960U}) {
    for (const int offset : {-1, 0, 1}) {
      GmpInteger x;
      mpz_set_si(x.get(), offset);
      GmpInteger bit;
      mpz_setbit(bit.get(), k);
      mpz_add(x.get(), x.get(), bit.get());
      values.push_back(x.value());
      mpz_neg(x.get(), x.get());
      values.push_back(x.value());
    }
  }
  return values;
}

Integer byGmp(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), const Integer& a,
              const Integer& b) {
  GmpInteger result;
  operation(result.get(), GmpView(a), GmpView(b));
  return result.value();
}

TEST(Integer, AgreesWithGmpAtWordBoundaries) {
  for (const Integer& a : boundaries()) {
    for (const Integer& b : boundaries()) {
      SCOPED_TRACE(a.toString() + ", " + b.toString());
      ASSERT_EQ(a + b, byGmp(mpz_add, a, b));
      ASSERT_EQ(a - b, byGmp(mpz_sub, a, b));
      ASSERT_EQ(a * b, byGmp(mpz_mul, a, b));
      ASSERT_EQ(gcd(a, b), byGmp(mpz_gcd, a, b));
      ASSERT_EQ(a < b, mpz_cmp(GmpView(a), GmpView(b)) < 0);
      if (b.isZero()) continue;
      ASSERT_EQ(a / b, byGmp(mpz_fdiv_q, a, b));
      ASSERT_EQ(a % b, byGmp(mpz_fdiv_r, a, b));
    }
  }
}

TEST(Integer, ReadsAndWritesDigits) {
  EXPECT_EQ(power(2, 64).toString(), "18446744073709551616");
  EXPECT_EQ((-power(2, 62)).toString(), "-4611686018427387904");
  EXPECT_EQ(Integer::fromDigits("4611686018427387904"), Integer(std::uint64_t{1} << 62));
}

TEST(Integer, RefusesHopelessSizes) {
  EXPECT_THROW(power(3, 1'000'000'000), Error);
  EXPECT_THROW(factorial(1'000'000'000), Error);
  EXPECT_THROW(binomialOfSum(1'000'000'000, 1'000'000'000), Error);
}

TEST(ProductSum, AgreesWithPlainArithmetic) {
  const Vector<Integer> values = boundaries();
  Random random(1);
  ProductSum<Integer> sum;
  for (int trial = 0; trial < 3000; ++trial) {
    Integer expected;
    std::string input;
    for (int k = random.between(1, 12); k > 0; --k) {
      const Integer& a = values[random.below(trial % 2 == 0 ? values.size() : 34)];
      const Integer& b = values[random.below(34)];
      sum.add(a, b);
      expected += a * b;
      input += " + " + a.toString() + " * " + b.toString();
    }
    ASSERT_EQ(sum.take(), expected) << input;
  }
}

TEST(Rational, StaysInLowestTerms) {
  EXPECT_EQ(Rational(1, 6) + Rational(1, 10), Rational(4, 15));
  EXPECT_EQ(Rational(1, 6) - Rational(1, 6), Rational(0));
  EXPECT_EQ((Rational(4, -6) / Rational(2, 9)).toString(), "-3");
}

TEST(Residues, BinomialsFollowPascalsRule) {
  for (const int m : {2, 5, 12, 27}) {
    const Residues ring(m);
    for (std::uint64_t a = 250; a < 270; ++a) {
      for (std::uint64_t b = 250; b < 270; ++b) {
        ASSERT_EQ(ring.binomial(a, b),
                  ring.reduce(ring.binomial(a - 1, b) + ring.binomial(a, b - 1)))
            << a << ", " << b << " mod " << m;
      }
    }
  }
  EXPECT_EQ(Residues(5).binomial(244'140'625, 244'140'625), 2);  // 5^12
}

TEST(Primes, SplitsWordsButNotLargeNumbers) {
  Vector<Integer> factors = easyFactors(Integer(12) * 1'000'003 * 1'000'033);
  std::ranges::sort(factors);
  EXPECT_EQ(factors, (Vector<Integer>{2, 3, 1'000'003, 1'000'033}));
  const Integer p = power(2, 89) - 1;
  const Integer q = power(2, 107) - 1;
  EXPECT_EQ(easyFactors(10 * p * q), (Vector<Integer>{2, 5, p * q}));
  EXPECT_EQ(easyBase({p * q, 4 * p * p}), (Vector<Integer>{2, p, q}));
}

}  // namespace
}  // namespace cdga::test
