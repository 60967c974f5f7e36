from benchmarks.portal.scale import WORKS, offices


def test_the_number_of_queries_does_not_grow_with_the_class(database):
    with offices(database, 4, 40) as (small, large):
        for name, (work, _) in WORKS.items():
            for office in (small, large):
                office.timed(work)
            assert 0 < large.queries == small.queries, name
