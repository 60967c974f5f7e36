from benchmarks.portal.scale import WORKS, offices


def test_the_number_of_queries_does_not_grow_with_the_class(database):
    with offices(database, 4, 40) as (small, large):
        for name, work in WORKS.items():
            assert 0 < large.cost(work)[1] == small.cost(work)[1], name
