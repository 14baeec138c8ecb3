// What the system lets this process use.
#pragma once

#include <cstddef>
#include <limits>
#include <string>

namespace cdga::machine {

struct Quota {
  std::size_t bytes = std::numeric_limits<std::size_t>::max();
  std::size_t cores = std::numeric_limits<std::size_t>::max();
};

// The tightest limits of the process's control groups, of either version, and of their ancestors.
// `root` is the directory that holds proc/ and the mount points.
Quota controlGroupQuota(const std::string& root = "");

// The least of the machine's memory, the quota and the process's resource limits, in bytes.
std::size_t memory();

// The cores that the affinity mask and the quota allow; at least one.
std::size_t cores();

}  // namespace cdga::machine
