#include "numbers/rational.hpp"

namespace cdga {

Rational::Rational(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
  if (isInteger()) return;
  Integer common = gcd(numerator_, denominator_);
  if (denominator_.isNegative()) common = -common;
  if (common == 1) return;
  numerator_ = numerator_ / common;
  denominator_ = denominator_ / common;
}

std::string Rational::toString() const {
  return numerator_.toString() + (isInteger() ? "" : "/" + denominator_.toString());
}

Rational operator+(const Rational& a, const Rational& b) {
  if (a.denominator_ == b.denominator_) return {a.numerator_ + b.numerator_, a.denominator_};
  // Only the primes that the denominators share can cancel.
  const Integer shared = gcd(a.denominator_, b.denominator_);
  const Integer onlyA = a.denominator_ / shared;
  const Integer onlyB = b.denominator_ / shared;
  Rational sum(a.numerator_ * onlyB + b.numerator_ * onlyA, shared);
  sum.denominator_ *= onlyA * onlyB;
  return sum;
}

Rational operator*(const Rational& a, const Rational& b) {
  if (a.isInteger() && b.isInteger()) return a.numerator_ * b.numerator_;
  return {a.numerator_ * b.numerator_, a.denominator_ * b.denominator_};
}

Rational operator/(const Rational& a, const Rational& b) {
  return {a.numerator_ * b.denominator_, a.denominator_ * b.numerator_};
}

Rational Rational::operator-() const {
  Rational negative = *this;
  negative.numerator_ = -numerator_;
  return negative;
}

}  // namespace cdga
