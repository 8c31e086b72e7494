module Utilities where
