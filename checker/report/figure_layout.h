// A figure's content, and its two layouts.
#pragma once

#include <string>
#include <vector>

namespace certcheck {

struct Figure {
  struct Row {
    std::string left;
    std::string right;
  };
  struct Inference {
    std::string name;
    std::vector<std::string> premises;
    std::string conclusion;
  };
  struct Part {
    enum class Sort { grammar, named_rows, equations, for_typing_in };

    std::string title;
    Sort sort;
    std::vector<Row> rows = {};
    std::vector<Inference> inferences = {};
  };

  std::string caption;
  std::vector<Part> parts;
};

// Two columns, the first as wide as its widest cell.
std::string as_table(const std::vector<Figure::Row>& rows);

std::string as_text(const Figure& figure);
// A fragment that needs amsmath and amssymb. It leaves out how terms are typed in.
std::string as_latex(const Figure& figure);

}  // namespace certcheck
