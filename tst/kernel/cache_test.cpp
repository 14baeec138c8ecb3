#include "support/cache.hpp"

#include <gtest/gtest.h>

#include "support/budget.hpp"
#include "support/error.hpp"
#include "support/memory.hpp"

namespace cdga {
namespace {

constexpr std::size_t megabyte = 1 << 20;

// Notes how high the meter stands just before its bytes are freed.
struct Witness {
  explicit Witness(std::size_t& itsReading) : reading(itsReading) {}
  Witness(const Witness&) = delete;
  Witness& operator=(const Witness&) = delete;
  ~Witness() { reading = memory::inUse(); }

  std::size_t& reading;
  Vector<char> bytes = Vector<char>(megabyte);
};

void remember(std::int64_t serial, std::size_t& reading) {
  cache::Loan loan(serial);
  loan.algebra() = std::make_shared<Witness>(reading);
}

bool remembers(std::int64_t serial) { return cache::Loan(serial).algebra() != nullptr; }

TEST(Cache, IsOffTheMeterEvenWhileItIsFreed) {
  const std::int64_t before = memory::meter();
  std::size_t reading = 0;
  remember(1, reading);
  EXPECT_EQ(memory::meter(), before);
  EXPECT_TRUE(remembers(1));
  EXPECT_FALSE(remembers(2));
  reading = 2 * megabyte;
  cache::clear();
  EXPECT_EQ(reading, memory::inUse());
  EXPECT_EQ(memory::meter(), before);
}

TEST(Cache, GivesWayToAComputation) {
  const Budget budget({memory::inUse() + 10 * megabyte, 1, {}, {}});
  std::size_t reading = 0;
  remember(1, reading);
  remember(2, reading);
  {
    const Vector<char> work(17 * megabyte / 2);
    cache::giveWay();
  }
  EXPECT_FALSE(remembers(1));
  EXPECT_TRUE(remembers(2));
  cache::clear();
}

TEST(Cache, ForgetsWhatAFailedCallHasTouched) {
  std::size_t reading = 0;
  remember(1, reading);
  const auto failingCall = [] {
    cache::Loan loan(1);
    loan.kept()[typeid(int)] = std::make_shared<int>();
    throw Error("stopped");
  };
  EXPECT_THROW(failingCall(), Error);
  EXPECT_TRUE(remembers(1));
  EXPECT_TRUE(cache::Loan(1).kept().empty());
  cache::clear();
}

}  // namespace
}  // namespace cdga
