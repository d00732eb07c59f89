// Aligns the tab-separated pairs on standard input with OpenFst's compose and shortest path, on the
// edit model of Kempe (2006) with its filter. Prints the nanoseconds for each pair and the sum of
// costs.
#include <fst/arcsort.h>
#include <fst/compose.h>
#include <fst/shortest-distance.h>
#include <fst/shortest-path.h>
#include <fst/vector-fst.h>

#include <chrono>
#include <iostream>
#include <locale>
#include <set>

using fst::StdArc;
using fst::StdVectorFst;

StdVectorFst Acceptor(const std::wstring& word) {
  StdVectorFst chain;
  chain.SetStart(chain.AddState());
  for (wchar_t letter : word) {
    int next = chain.AddState();
    chain.AddArc(next - 1, StdArc(letter, letter, 0, next));
  }
  chain.SetFinal(word.size(), 0);
  return chain;
}

int main() {
  std::locale::global(std::locale("C.UTF-8"));
  std::vector<std::pair<std::wstring, std::wstring>> pairs;
  std::set<wchar_t> letters;
  for (std::wstring form, lemma; getline(std::wcin, form, L'\t') && getline(std::wcin, lemma);) {
    pairs.emplace_back(form, lemma);
    for (wchar_t letter : form + lemma) letters.insert(letter);
  }
  StdVectorFst edit;
  const int open = edit.AddState(), after_insert = edit.AddState();
  edit.SetStart(open);
  for (int state : {open, after_insert}) {
    edit.SetFinal(state, 0);
    for (wchar_t letter : letters) {
      edit.AddArc(state, StdArc(letter, letter, 0, open));
      edit.AddArc(state, StdArc(0, letter, 1, after_insert));
      if (state == open) edit.AddArc(state, StdArc(letter, 0, 1, open));
    }
  }
  fst::ArcSort(&edit, fst::ILabelCompare<StdArc>());

  long costs = 0;
  const auto before = std::chrono::steady_clock::now();
  for (const auto& [form, lemma] : pairs) {
    StdVectorFst half, whole, best;
    fst::Compose(Acceptor(form), edit, &half);
    fst::Compose(half, Acceptor(lemma), &whole);
    fst::ShortestPath(whole, &best);
    costs += fst::ShortestDistance(best).Value();
  }
  const std::chrono::nanoseconds taken = std::chrono::steady_clock::now() - before;
  std::cout << taken.count() / pairs.size() << ' ' << costs << '\n';
}
