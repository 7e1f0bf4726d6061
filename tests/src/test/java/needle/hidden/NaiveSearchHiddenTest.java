package needle.hidden;

import needle.contract.SearcherContract;
import needle.search.NaiveSearch;
import needle.support.Searcher;

class NaiveSearchHiddenTest extends SearcherContract {
    NaiveSearchHiddenTest() {
        super(Searcher.of(NaiveSearch::indexOf, NaiveSearch::findAll));
    }
}
