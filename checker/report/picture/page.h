// One self-contained HTML page: the claims, each trace step by step, and the graphs.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/certificate.h"
#include "report/report.h"

namespace certcheck {

class Page {
 public:
  // In the order of the report's results.
  void add(const CheckedClaim& checked, const Result& result);
  [[nodiscard]] std::string html(const Report& report) const;

 private:
  std::vector<std::string> details_;
};

}  // namespace certcheck
