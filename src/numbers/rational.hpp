#pragma once

#include <string>
#include <utility>

#include "numbers/integer.hpp"

namespace cdga {

// A fraction in lowest terms, with a positive denominator.
class Rational {
 public:
  Rational() = default;
  Rational(int value) : numerator_(value) {}
  Rational(Integer value) : numerator_(std::move(value)) {}
  Rational(Integer numerator, Integer denominator);

  const Integer& numerator() const { return numerator_; }
  const Integer& denominator() const { return denominator_; }
  bool isZero() const { return numerator_.isZero(); }
  bool isInteger() const { return denominator_ == 1; }
  std::string toString() const;

  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator/(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
  Rational operator-() const;
  Rational& operator+=(const Rational& other) { return *this = *this + other; }
  Rational& operator*=(const Rational& other) { return *this = *this * other; }
  friend bool operator==(const Rational&, const Rational&) = default;

 private:
  Integer numerator_;
  Integer denominator_ = 1;
};

}  // namespace cdga
