# Use nothing of the test subject.
{}
