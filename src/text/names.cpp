#include "text/names.hpp"

#include <algorithm>

#include "text/lexer.hpp"

namespace cdga {
namespace {

// The name without any underscore that stands between a letter and a digit.
std::string loosely(std::string_view name) {
  std::string text;
  for (std::size_t i = 0; i < name.size(); ++i) {
    const bool inside = i > 0 && i + 1 < name.size();
    if (!(name[i] == '_' && inside && isLetter(name[i - 1]) && isDigit(name[i + 1])))
      text += name[i];
  }
  return text;
}

}  // namespace

Names::Names(const Generators& generators, Budget& budget) : budget_(budget) {
  for (Index i = 0; i < generators.size(); ++i) {
    budget.poll();
    exact_.emplace(generators[i].name, i);
    loose_[loosely(generators[i].name)].push_back(i);
    longest_ = std::max(longest_, 2 * generators[i].name.size());
  }
}

Vector<Index> Names::meanings(std::string_view name) const {
  if (const auto found = exact_.find(name); found != exact_.end()) return {found->second};
  const auto found = loose_.find(loosely(name));
  return found == loose_.end() ? Vector<Index>() : found->second;
}

Vector<Vector<Index>> Names::readingsOfName(std::string_view name) const {
  Vector<Index> found = meanings(name);
  if (found.empty() && name.starts_with("var")) found = meanings(name.substr(3));
  Vector<Vector<Index>> result;
  for (const Index generator : found) result.push_back({generator});
  return result;
}

Vector<Vector<Index>> Names::readings(std::string_view word) const {
  if (const Vector<Index> whole = meanings(word); whole.size() == 1) return {whole};
  // steps[i] begins up to two readings of the word from i on; each continues with reading `rest`
  // of the word from `end` on.
  struct Step {
    Index generator;
    std::size_t end;
    std::size_t rest;
  };
  Vector<Vector<Step>> steps(word.size() + 1);
  steps.back().push_back({});
  for (std::size_t i = word.size(); i-- > 0;) {
    budget_.poll();
    for (std::size_t end = i + 1; end <= std::min(word.size(), i + longest_); ++end) {
      if (steps[end].empty()) continue;
      for (const Index generator : meanings(word.substr(i, end - i))) {
        for (std::size_t rest = 0; rest < steps[end].size() && steps[i].size() < 2; ++rest) {
          steps[i].push_back({generator, end, rest});
        }
      }
    }
  }
  Vector<Vector<Index>> result;
  for (Step step : steps.front()) {
    result.push_back({step.generator});
    while (step.end < word.size()) {
      step = steps[step.end][step.rest];
      result.back().push_back(step.generator);
    }
  }
  return result;
}

}  // namespace cdga
