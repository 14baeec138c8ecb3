#pragma once

#include <stdexcept>

namespace cdga {

// The kernel's one exception. Its message is written for the user.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace cdga
