// What the kernel's tests share.
#pragma once

#include <gtest/gtest.h>

#include <ostream>
#include <random>
#include <string>
#include <vector>

#include "algebra/algebra.hpp"
#include "algebra/format.hpp"
#include "homology/question.hpp"
#include "support/error.hpp"

namespace cdga {

inline std::ostream& operator<<(std::ostream& out, const Integer& x) { return out << x.toString(); }

namespace test {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}
  // The standard's distributions differ between libraries, which would spoil the seeds.
  int between(int least, int most) {
    return least + static_cast<int>(engine_() % static_cast<std::uint64_t>(most - least + 1));
  }
  std::size_t below(std::size_t bound) { return engine_() % bound; }

 private:
  std::mt19937_64 engine_;
};

// No limits, and one thread.
Budget& unlimited();

// On generators x1, x2, .., of which those at the divided positions, from 0, have divided powers.
Algebra<Integers> make(const std::vector<Degree>& degrees,
                       const std::vector<std::string>& differentials,
                       Grading grading = Grading::homological,
                       const std::vector<Index>& divided = {});

Polynomial<Integers> read(const Algebra<Integers>& algebra, const std::string& text);
std::string describe(const Algebra<Integers>& algebra);
std::string describe(const AbelianGroup& group);
// The groups in degrees 0 to top, as in "Z; 0; 2^3+4".
std::string describe(GroupTable table, Degree top);
Question through(Degree top);
Vector<Monomial> monomialsOf(const Algebra<Integers>& algebra, Degree n);

// Triangular, of finite type, with a linear part. Each generator kills a random cycle.
Algebra<Integers> randomAlgebra(Random& random, Grading grading);
Monomial randomMonomial(Random& random, const Generators& generators, int mostPowers);

inline Grading gradingFor(int trial) {
  return trial % 2 == 0 ? Grading::homological : Grading::cohomological;
}

// The message of the Error that the action throws.
std::string errorOf(FunctionRef<void()> action);

}  // namespace test
}  // namespace cdga
