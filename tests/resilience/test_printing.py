from benchmarks.portal.printing import while_printing


def test_the_server_starts_a_worker_and_students_answer_while_it_prints(database):
    """On PostgreSQL the server is Gunicorn, for which nobody has started a worker."""
    waits = while_printing(database, students=2, rest=0.1, warm_up=1)
    assert waits.pages >= 2
    assert len(waits.printing) > 1
    assert len(waits.usual) >= 2
