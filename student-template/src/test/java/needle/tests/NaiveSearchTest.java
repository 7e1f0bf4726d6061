package needle.tests;

import needle.search.NaiveSearch;
import needle.support.Searcher;
import needle.support.SearcherBasics;

class NaiveSearchTest extends SearcherBasics {
    NaiveSearchTest() {
        super(Searcher.of(NaiveSearch::indexOf, NaiveSearch::findAll));
    }
}
