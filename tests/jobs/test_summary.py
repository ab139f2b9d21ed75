from emobench.jobs.summary import shareable


def test_stored_settings_keep_all_but_their_credentials():
    settings = {"url": "https://me:secret@host/a?token=x", "more": [{"text": 'a "b" \\'}, 1.5]}
    assert shareable(settings) == settings | {"url": "https://***@host/a?token=***"}
