# Leave each window as it is.
{}
