"""The parts of the window. Each follows the controller and knows nothing of its neighbours."""
