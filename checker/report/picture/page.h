// One self-contained HTML page: the claims, each trace step by step, and the graphs.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "reader/certificate.h"
#include "report/report.h"

namespace certcheck {

class Page {
 public:
  explicit Page(const Library& library) : library_(library) {}

  // In the order of the report's results.
  void add(const CheckedClaim& checked, const Result& result);
  [[nodiscard]] std::string html(const Report& report) const;

 private:
  const Library& library_;
  std::vector<std::string> details_;
};

}  // namespace certcheck
