//! Every public item that was released, as `scripts/record_api.py` wrote it. It only has to compile.
#![allow(dead_code, non_local_definitions, non_snake_case, unused, clippy::all)]

#[derive(Clone, Copy, Debug, PartialEq)]
struct Own;

fn ntvit_core_MachineError_0<>(a: &ntvit_core::MachineError<>) { match a { ntvit_core::MachineError::TapeCount { expected: fexpected, found: ffound } => { let _: &usize = fexpected; let _: &usize = ffound; } ntvit_core::MachineError::NoSuchTape { tape: ftape, tapes: ftapes } => { let _: &usize = ftape; let _: &usize = ftapes; } ntvit_core::MachineError::RepeatedTape { 0: f0 } => { let _: &usize = f0; } ntvit_core::MachineError::NoSuchState { 0: f0 } => { let _: &ntvit_core::StateId = f0; } ntvit_core::MachineError::ImprovingCycle { 0: f0 } => { let _: &std::vec::Vec<ntvit_core::StateId> = f0; } ntvit_core::MachineError::ConstraintInJoin { .. } => {} ntvit_core::MachineError::TooManyConstraints { 0: f0 } => { let _: &usize = f0; } ntvit_core::MachineError::TooLarge { 0: f0 } => { let _: &usize = f0; } ntvit_core::MachineError::BadTable { name: fname, rows: frows, columns: fcolumns } => { let _: &&'static (str) = fname; let _: &usize = frows; let _: &usize = fcolumns; } _ => {} } }
fn ntvit_core_MachineError_1<'own, >(a: ntvit_core::MachineError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn ntvit_core_SearchError_0<>(a: &ntvit_core::SearchError<>) { match a { ntvit_core::SearchError::InputCount { expected: fexpected, found: ffound } => { let _: &usize = fexpected; let _: &usize = ffound; } ntvit_core::SearchError::OverLimit { 0: f0 } => { let _: &usize = f0; } ntvit_core::SearchError::UnstableWeights { .. } => {} _ => {} } }
fn ntvit_core_SearchError_1<'own, >(a: ntvit_core::SearchError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn ntvit_core_Atom_0<>(a: &ntvit_core::Atom<>) { match a { ntvit_core::Atom::Symbol { 0: f0 } => { let _: &ntvit_core::Symbol = f0; } ntvit_core::Atom::Any { 0: f0 } => { let _: &ntvit_core::Variable = f0; } } }
fn ntvit_core_Atom_1<'own, >(a: ntvit_core::Atom) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash + std::convert::From<ntvit_core::Symbol> + std::convert::From<char> + std::convert::From<ntvit_core::Variable> { a }
fn ntvit_core_Label_0<>(a: &ntvit_core::Label<>) { match a { ntvit_core::Label { .. } => {  } } }
fn ntvit_core_Label_1<'this, 'own, S: std::iter::IntoIterator<Item: std::convert::Into<ntvit_core::Atom>>>(a0: impl std::iter::IntoIterator<Item = S>) -> ntvit_core::Label { <ntvit_core::Label>::new(a0) }
fn ntvit_core_Label_2<'this, 'own, 'a>(a0: impl std::iter::IntoIterator<Item = &'a (str)>) -> ntvit_core::Label { <ntvit_core::Label>::from_texts(a0) }
fn ntvit_core_Label_3<'this, 'own>(a0: ntvit_core::Label, a1: ntvit_core::Variable, a2: &'_ (ntvit_core::Class)) -> ntvit_core::Label { <ntvit_core::Label>::restrict(a0, a1, a2) }
fn ntvit_core_Label_4<'this, 'own>(a0: ntvit_core::Label, a1: ntvit_core::Variable, a2: ntvit_core::Variable) -> ntvit_core::Label { <ntvit_core::Label>::distinct(a0, a1, a2) }
fn ntvit_core_Label_5<'this, 'own>(a0: &'this (ntvit_core::Label)) -> usize { <ntvit_core::Label>::tapes(a0) }
fn ntvit_core_Label_6<'this, 'own>(a0: &'this (ntvit_core::Label), a1: usize) -> &'this ([ntvit_core::Atom]) { <ntvit_core::Label>::string(a0, a1) }
fn ntvit_core_Label_7<'this, 'own>(a0: &'this (ntvit_core::Label), a1: ntvit_core::Variable) -> &'this (ntvit_core::Class) { <ntvit_core::Label>::class(a0, a1) }
fn ntvit_core_Label_8<'this, 'own>(a0: &'this (ntvit_core::Label)) -> &'this ([(ntvit_core::Variable,ntvit_core::Variable,)]) { <ntvit_core::Label>::distinct_pairs(a0) }
fn ntvit_core_Label_9<'this, 'own>(a0: &'this (ntvit_core::Label), a1: &'_ ([usize])) -> ntvit_core::Label { <ntvit_core::Label>::project(a0, a1) }
fn ntvit_core_Label_10<'own, >(a: ntvit_core::Label) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn ntvit_core_Variable_0<>(a: &ntvit_core::Variable<>) { match a { ntvit_core::Variable { 0: f0 } => { let _: &u16 = f0; } } }
fn ntvit_core_Variable_1<'own, >(a: ntvit_core::Variable) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash { a }
fn ntvit_core_Variable_2<'own, >(a: ntvit_core::Atom) -> impl std::convert::From<ntvit_core::Variable> { a }
fn ntvit_core_Machine_0<W: >(a: &ntvit_core::Machine<W>) { match a { ntvit_core::Machine { .. } => {  } } }
fn ntvit_core_Machine_1<'this, 'own>(a0: &'_ ([ntvit_core::Symbol]), a1: &'_ ([f64]), a2: &'_ ([impl std::convert::AsRef<[f64]>]), a3: &'_ ([impl std::convert::AsRef<[f64]>])) -> std::result::Result<ntvit_core::Machine<ntvit_core::Probability>, ntvit_core::MachineError> { <ntvit_core::Machine<ntvit_core::Probability>>::hidden_markov_model(a0, a1, a2, a3) }
fn ntvit_core_Machine_2<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Machine<W>), a1: usize, a2: &'_ (ntvit_core::Machine<W>), a3: usize) -> std::result::Result<ntvit_core::Machine<W>, ntvit_core::MachineError> { <ntvit_core::Machine<W>>::join(a0, a1, a2, a3) }
fn ntvit_core_Machine_3<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>)) -> usize { <ntvit_core::Machine<W>>::tapes(a0) }
fn ntvit_core_Machine_4<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>)) -> impl std::iter::ExactSizeIterator<Item = ntvit_core::StateId> { <ntvit_core::Machine<W>>::states(a0) }
fn ntvit_core_Machine_5<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>)) -> &'this ([(ntvit_core::StateId,W,)]) { <ntvit_core::Machine<W>>::initial_states(a0) }
fn ntvit_core_Machine_6<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>), a1: ntvit_core::StateId) -> W { <ntvit_core::Machine<W>>::final_weight(a0, a1) }
fn ntvit_core_Machine_7<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>), a1: ntvit_core::TransitionId) -> ntvit_core::Transition<'this, W> { <ntvit_core::Machine<W>>::transition(a0, a1) }
fn ntvit_core_Machine_8<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>)) -> impl std::iter::ExactSizeIterator<Item = ntvit_core::Transition<'this, W>> { <ntvit_core::Machine<W>>::transitions(a0) }
fn ntvit_core_Machine_9<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>), a1: ntvit_core::StateId) -> impl std::iter::ExactSizeIterator<Item = ntvit_core::Transition<'this, W>> { <ntvit_core::Machine<W>>::outgoing(a0, a1) }
fn ntvit_core_Machine_10<'this, 'own, W: ntvit_core::Semiring, V: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>), a1: impl std::ops::FnMut(W) -> V) -> ntvit_core::Machine<V> { <ntvit_core::Machine<W>>::map_weights(a0, a1) }
fn ntvit_core_Machine_11<'own, W: std::marker::Send>(a: ntvit_core::Machine<W>) -> impl std::marker::Send { a }
fn ntvit_core_Machine_12<'own, W: std::marker::Sync>(a: ntvit_core::Machine<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Machine_13<'own, W: std::marker::Unpin>(a: ntvit_core::Machine<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Machine_14<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Machine<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Machine_15<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Machine<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Machine_16<'own, W: std::clone::Clone>(a: ntvit_core::Machine<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Machine_17<'own, W: std::fmt::Debug>(a: ntvit_core::Machine<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_MachineBuilder_0<W: >(a: &ntvit_core::MachineBuilder<W>) { match a { ntvit_core::MachineBuilder { .. } => {  } } }
fn ntvit_core_MachineBuilder_1<'this, 'own, W: ntvit_core::Semiring>(a0: usize) -> ntvit_core::MachineBuilder<W> { <ntvit_core::MachineBuilder<W>>::new(a0) }
fn ntvit_core_MachineBuilder_2<'this, 'own, W: ntvit_core::Semiring>(a0: &'this mut (ntvit_core::MachineBuilder<W>)) -> ntvit_core::StateId { <ntvit_core::MachineBuilder<W>>::add_state(a0) }
fn ntvit_core_MachineBuilder_3<'this, 'own, W: ntvit_core::Semiring>(a0: &'this mut (ntvit_core::MachineBuilder<W>), a1: ntvit_core::StateId, a2: W) { <ntvit_core::MachineBuilder<W>>::set_initial(a0, a1, a2) }
fn ntvit_core_MachineBuilder_4<'this, 'own, W: ntvit_core::Semiring>(a0: &'this mut (ntvit_core::MachineBuilder<W>), a1: ntvit_core::StateId, a2: W) { <ntvit_core::MachineBuilder<W>>::set_final(a0, a1, a2) }
fn ntvit_core_MachineBuilder_5<'this, 'own, W: ntvit_core::Semiring>(a0: &'this mut (ntvit_core::MachineBuilder<W>), a1: ntvit_core::StateId, a2: ntvit_core::Label, a3: W, a4: ntvit_core::StateId) { <ntvit_core::MachineBuilder<W>>::add_transition(a0, a1, a2, a3, a4) }
fn ntvit_core_MachineBuilder_6<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::MachineBuilder<W>)) -> usize { <ntvit_core::MachineBuilder<W>>::size(a0) }
fn ntvit_core_MachineBuilder_7<'this, 'own, W: ntvit_core::Semiring>(a0: ntvit_core::MachineBuilder<W>) -> std::result::Result<ntvit_core::Machine<W>, ntvit_core::MachineError> { <ntvit_core::MachineBuilder<W>>::build(a0) }
fn ntvit_core_MachineBuilder_8<'own, W: std::marker::Send>(a: ntvit_core::MachineBuilder<W>) -> impl std::marker::Send { a }
fn ntvit_core_MachineBuilder_9<'own, W: std::marker::Sync>(a: ntvit_core::MachineBuilder<W>) -> impl std::marker::Sync { a }
fn ntvit_core_MachineBuilder_10<'own, W: std::marker::Unpin>(a: ntvit_core::MachineBuilder<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_MachineBuilder_11<'own, W: std::panic::UnwindSafe>(a: ntvit_core::MachineBuilder<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_MachineBuilder_12<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::MachineBuilder<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_MachineBuilder_13<'own, W: std::clone::Clone>(a: ntvit_core::MachineBuilder<W>) -> impl std::clone::Clone { a }
fn ntvit_core_MachineBuilder_14<'own, W: std::fmt::Debug>(a: ntvit_core::MachineBuilder<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_StateId_0<>(a: &ntvit_core::StateId<>) { match a { ntvit_core::StateId { .. } => {  } } }
fn ntvit_core_StateId_1<'this, 'own>(a0: ntvit_core::StateId) -> usize { <ntvit_core::StateId>::index(a0) }
fn ntvit_core_StateId_2<'own, >(a: ntvit_core::StateId) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash + std::fmt::Display { a }
fn ntvit_core_Transition_0<'m, W: >(a: &ntvit_core::Transition<'m, W>) { match a { ntvit_core::Transition { id: fid, source: fsource, label: flabel, weight: fweight, target: ftarget, .. } => { let _: &ntvit_core::TransitionId = fid; let _: &ntvit_core::StateId = fsource; let _: &&'m (ntvit_core::Label) = flabel; let _: &W = fweight; let _: &ntvit_core::StateId = ftarget; } } }
fn ntvit_core_Transition_1<'own, 'm, W: std::marker::Send>(a: ntvit_core::Transition<'m, W>) -> impl std::marker::Send { a }
fn ntvit_core_Transition_2<'own, 'm, W: std::marker::Sync>(a: ntvit_core::Transition<'m, W>) -> impl std::marker::Sync { a }
fn ntvit_core_Transition_3<'own, 'm, W: std::marker::Unpin>(a: ntvit_core::Transition<'m, W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Transition_4<'own, 'm, W: std::panic::UnwindSafe>(a: ntvit_core::Transition<'m, W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Transition_5<'own, 'm, W: std::panic::RefUnwindSafe>(a: ntvit_core::Transition<'m, W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Transition_6<'own, 'm, W: std::clone::Clone>(a: ntvit_core::Transition<'m, W>) -> impl std::clone::Clone { a }
fn ntvit_core_Transition_7<'own, 'm, W: std::marker::Copy>(a: ntvit_core::Transition<'m, W>) -> impl std::marker::Copy { a }
fn ntvit_core_Transition_8<'own, 'm, W: std::fmt::Debug>(a: ntvit_core::Transition<'m, W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Transition_9<'own, 'm, W: std::cmp::PartialEq>(a: ntvit_core::Transition<'m, W>) -> impl std::cmp::PartialEq { a }
fn ntvit_core_TransitionId_0<>(a: &ntvit_core::TransitionId<>) { match a { ntvit_core::TransitionId { .. } => {  } } }
fn ntvit_core_TransitionId_1<'this, 'own>(a0: ntvit_core::TransitionId) -> usize { <ntvit_core::TransitionId>::index(a0) }
fn ntvit_core_TransitionId_2<'own, >(a: ntvit_core::TransitionId) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash { a }
fn ntvit_core_Probability_0<>(a: &ntvit_core::Probability<>) { match a { ntvit_core::Probability { .. } => {  } } }
fn ntvit_core_Probability_1<'this, 'own>(a0: f64) -> std::option::Option<ntvit_core::Probability> { <ntvit_core::Probability>::new(a0) }
fn ntvit_core_Probability_2<'this, 'own>(a0: ntvit_core::Probability) -> f64 { <ntvit_core::Probability>::value(a0) }
fn ntvit_core_Probability_3<'this, 'own>(a0: ntvit_core::Probability) -> f64 { <ntvit_core::Probability>::log2(a0) }
fn ntvit_core_Probability_4<'own, >(a: ntvit_core::Probability) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + ntvit_core::Semiring + ntvit_core::PathSemiring { a }
fn ntvit_core_DEFAULT_NODE_LIMIT_0<>() { let _: usize = ntvit_core::DEFAULT_NODE_LIMIT; }
fn ntvit_core_Edge_0<W: >(a: &ntvit_core::Edge<W>) { match a { ntvit_core::Edge { transition: ftransition, weight: fweight, target: ftarget, .. } => { let _: &ntvit_core::TransitionId = ftransition; let _: &W = fweight; let _: &ntvit_core::NodeId = ftarget; } } }
fn ntvit_core_Edge_1<'own, W: std::marker::Send>(a: ntvit_core::Edge<W>) -> impl std::marker::Send { a }
fn ntvit_core_Edge_2<'own, W: std::marker::Sync>(a: ntvit_core::Edge<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Edge_3<'own, W: std::marker::Unpin>(a: ntvit_core::Edge<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Edge_4<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Edge<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Edge_5<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Edge<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Edge_6<'own, W: std::clone::Clone>(a: ntvit_core::Edge<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Edge_7<'own, W: std::marker::Copy>(a: ntvit_core::Edge<W>) -> impl std::marker::Copy { a }
fn ntvit_core_Edge_8<'own, W: std::fmt::Debug>(a: ntvit_core::Edge<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Edge_9<'own, W: std::cmp::PartialEq>(a: ntvit_core::Edge<W>) -> impl std::cmp::PartialEq { a }
fn ntvit_core_Engine_0<>(a: &ntvit_core::Engine<>) { match a { ntvit_core::Engine::Auto { .. } => {} ntvit_core::Engine::Sparse { .. } => {} ntvit_core::Engine::Dense { .. } => {} _ => {} } }
fn ntvit_core_Engine_1<>() { let _: &'_ ([ntvit_core::Engine]) = <ntvit_core::Engine>::ALL; }
fn ntvit_core_Engine_2<'this, 'own>(a0: ntvit_core::Engine) -> &'static (str) { <ntvit_core::Engine>::name(a0) }
fn ntvit_core_Engine_3<'own, >(a: ntvit_core::Engine) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_core_NodeId_0<>(a: &ntvit_core::NodeId<>) { match a { ntvit_core::NodeId { .. } => {  } } }
fn ntvit_core_NodeId_1<'this, 'own>(a0: ntvit_core::NodeId) -> usize { <ntvit_core::NodeId>::index(a0) }
fn ntvit_core_NodeId_2<'own, >(a: ntvit_core::NodeId) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash { a }
fn ntvit_core_Path_0<W: >(a: &ntvit_core::Path<W>) { match a { ntvit_core::Path { weight: fweight, start: fstart, transitions: ftransitions, .. } => { let _: &W = fweight; let _: &ntvit_core::StateId = fstart; let _: &std::vec::Vec<ntvit_core::TransitionId> = ftransitions; } } }
fn ntvit_core_Path_1<'own, W: std::marker::Send>(a: ntvit_core::Path<W>) -> impl std::marker::Send { a }
fn ntvit_core_Path_2<'own, W: std::marker::Sync>(a: ntvit_core::Path<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Path_3<'own, W: std::marker::Unpin>(a: ntvit_core::Path<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Path_4<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Path<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Path_5<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Path<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Path_6<'own, W: std::clone::Clone>(a: ntvit_core::Path<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Path_7<'own, W: std::fmt::Debug>(a: ntvit_core::Path<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Path_8<'own, W: std::cmp::PartialEq>(a: ntvit_core::Path<W>) -> impl std::cmp::PartialEq { a }
fn ntvit_core_Paths_0<'t, W: >(a: &ntvit_core::Paths<'t, W>) { match a { ntvit_core::Paths { .. } => {  } } }
fn ntvit_core_Paths_1<'own, 't, W: std::marker::Unpin>(a: ntvit_core::Paths<'t, W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Paths_2<'own, 't, W: std::panic::RefUnwindSafe + std::panic::UnwindSafe>(a: ntvit_core::Paths<'t, W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Paths_3<'own, 't, W: std::panic::RefUnwindSafe>(a: ntvit_core::Paths<'t, W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Paths_4<'own, 't, W: std::fmt::Debug>(a: ntvit_core::Paths<'t, W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Paths_5<'own, 't, W: ntvit_core::PathSemiring>(a: ntvit_core::Paths<'own, W>) -> impl std::iter::Iterator { a }
fn ntvit_core_Scratch_0<W: >(a: &ntvit_core::Scratch<W>) { match a { ntvit_core::Scratch { .. } => {  } } }
fn ntvit_core_Scratch_1<'own, W: std::marker::Send>(a: ntvit_core::Scratch<W>) -> impl std::marker::Send { a }
fn ntvit_core_Scratch_2<'own, W: std::marker::Sync>(a: ntvit_core::Scratch<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Scratch_3<'own, W: std::marker::Unpin>(a: ntvit_core::Scratch<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Scratch_4<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Scratch<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Scratch_5<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Scratch<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Scratch_6<'own, W: std::clone::Clone>(a: ntvit_core::Scratch<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Scratch_7<'own, W: std::fmt::Debug>(a: ntvit_core::Scratch<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Scratch_8<'own, W: ntvit_core::PathSemiring>(a: ntvit_core::Scratch<W>) -> impl std::default::Default { a }
fn ntvit_core_Searcher_0<W: >(a: &ntvit_core::Searcher<W>) { match a { ntvit_core::Searcher { .. } => {  } } }
fn ntvit_core_Searcher_1<'this, 'own, W: ntvit_core::PathSemiring>(a0: ntvit_core::Machine<W>, a1: &'_ ([usize])) -> std::result::Result<ntvit_core::Searcher<W>, ntvit_core::MachineError> { <ntvit_core::Searcher<W>>::new(a0, a1) }
fn ntvit_core_Searcher_2<'this, 'own, W: ntvit_core::PathSemiring>(a0: ntvit_core::Searcher<W>, a1: ntvit_core::Engine) -> ntvit_core::Searcher<W> { <ntvit_core::Searcher<W>>::with_engine(a0, a1) }
fn ntvit_core_Searcher_3<'this, 'own, W: ntvit_core::PathSemiring>(a0: ntvit_core::Searcher<W>, a1: usize) -> ntvit_core::Searcher<W> { <ntvit_core::Searcher<W>>::with_node_limit(a0, a1) }
fn ntvit_core_Searcher_4<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Searcher<W>)) -> &'this (ntvit_core::Machine<W>) { <ntvit_core::Searcher<W>>::machine(a0) }
fn ntvit_core_Searcher_5<'this, 'own, 's, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Searcher<W>), a1: &'_ ([&'_ ([ntvit_core::Symbol])]), a2: &'s mut (ntvit_core::Scratch<W>)) -> std::result::Result<std::option::Option<&'s (ntvit_core::Path<W>)>, ntvit_core::SearchError> { <ntvit_core::Searcher<W>>::best_path(a0, a1, a2) }
fn ntvit_core_Searcher_6<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Searcher<W>), a1: &'_ ([&'_ ([ntvit_core::Symbol])]), a2: &'_ ([usize]), a3: &'_ mut (ntvit_core::Scratch<W>)) -> std::result::Result<std::option::Option<ntvit_core::Transduction<W>>, ntvit_core::SearchError> { <ntvit_core::Searcher<W>>::best_transduction(a0, a1, a2, a3) }
fn ntvit_core_Searcher_7<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Searcher<W>), a1: &'_ (ntvit_core::Path<W>), a2: &'_ ([&'_ ([ntvit_core::Symbol])]), a3: usize) -> std::vec::Vec<ntvit_core::Symbol> { <ntvit_core::Searcher<W>>::output(a0, a1, a2, a3) }
fn ntvit_core_Searcher_8<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Searcher<W>), a1: &'_ ([&'_ ([ntvit_core::Symbol])]), a2: &'_ mut (ntvit_core::Scratch<W>)) -> std::result::Result<ntvit_core::Trellis<W>, ntvit_core::SearchError> { <ntvit_core::Searcher<W>>::trellis(a0, a1, a2) }
fn ntvit_core_Searcher_9<'own, W: std::marker::Send>(a: ntvit_core::Searcher<W>) -> impl std::marker::Send { a }
fn ntvit_core_Searcher_10<'own, W: std::marker::Sync>(a: ntvit_core::Searcher<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Searcher_11<'own, W: std::marker::Unpin>(a: ntvit_core::Searcher<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Searcher_12<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Searcher<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Searcher_13<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Searcher<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Searcher_14<'own, W: std::clone::Clone>(a: ntvit_core::Searcher<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Searcher_15<'own, W: std::fmt::Debug>(a: ntvit_core::Searcher<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Transduction_0<W: >(a: &ntvit_core::Transduction<W>) { match a { ntvit_core::Transduction { outputs: foutputs, weight: fweight, .. } => { let _: &std::vec::Vec<std::vec::Vec<ntvit_core::Symbol>> = foutputs; let _: &W = fweight; } } }
fn ntvit_core_Transduction_1<'own, W: std::marker::Send>(a: ntvit_core::Transduction<W>) -> impl std::marker::Send { a }
fn ntvit_core_Transduction_2<'own, W: std::marker::Sync>(a: ntvit_core::Transduction<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Transduction_3<'own, W: std::marker::Unpin>(a: ntvit_core::Transduction<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Transduction_4<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Transduction<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Transduction_5<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Transduction<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Transduction_6<'own, W: std::clone::Clone>(a: ntvit_core::Transduction<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Transduction_7<'own, W: std::fmt::Debug>(a: ntvit_core::Transduction<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Transduction_8<'own, W: std::cmp::PartialEq>(a: ntvit_core::Transduction<W>) -> impl std::cmp::PartialEq { a }
fn ntvit_core_Trellis_0<W: >(a: &ntvit_core::Trellis<W>) { match a { ntvit_core::Trellis { .. } => {  } } }
fn ntvit_core_Trellis_1<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>)) -> impl std::iter::DoubleEndedIterator<Item = ntvit_core::NodeId> + std::iter::ExactSizeIterator { <ntvit_core::Trellis<W>>::nodes(a0) }
fn ntvit_core_Trellis_2<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>)) -> &'this ([(ntvit_core::NodeId,W,)]) { <ntvit_core::Trellis<W>>::initial_nodes(a0) }
fn ntvit_core_Trellis_3<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>), a1: ntvit_core::NodeId) -> ntvit_core::StateId { <ntvit_core::Trellis<W>>::state(a0, a1) }
fn ntvit_core_Trellis_4<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>), a1: ntvit_core::NodeId) -> &'this ([u32]) { <ntvit_core::Trellis<W>>::pointer(a0, a1) }
fn ntvit_core_Trellis_5<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>), a1: ntvit_core::NodeId) -> &'this ([ntvit_core::Edge<W>]) { <ntvit_core::Trellis<W>>::edges(a0, a1) }
fn ntvit_core_Trellis_6<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>), a1: ntvit_core::NodeId) -> W { <ntvit_core::Trellis<W>>::final_weight(a0, a1) }
fn ntvit_core_Trellis_7<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>), a1: ntvit_core::NodeId) -> W { <ntvit_core::Trellis<W>>::suffix_weight(a0, a1) }
fn ntvit_core_Trellis_8<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>)) -> ntvit_core::Paths<'this, W> { <ntvit_core::Trellis<W>>::paths(a0) }
fn ntvit_core_Trellis_9<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>)) -> ntvit_core::Paths<'this, W> { <ntvit_core::Trellis<W>>::best_paths(a0) }
fn ntvit_core_Trellis_10<'own, W: std::marker::Send>(a: ntvit_core::Trellis<W>) -> impl std::marker::Send { a }
fn ntvit_core_Trellis_11<'own, W: std::marker::Sync>(a: ntvit_core::Trellis<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Trellis_12<'own, W: std::marker::Unpin>(a: ntvit_core::Trellis<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Trellis_13<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Trellis<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Trellis_14<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Trellis<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Trellis_15<'own, W: std::clone::Clone>(a: ntvit_core::Trellis<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Trellis_16<'own, W: std::fmt::Debug>(a: ntvit_core::Trellis<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_MaxPlus_0<T: >(a: &ntvit_core::MaxPlus<T>) { match a { ntvit_core::MaxPlus { 0: f0 } => { let _: &T = f0; } } }
fn ntvit_core_MaxPlus_1<'own, T: std::marker::Send>(a: ntvit_core::MaxPlus<T>) -> impl std::marker::Send { a }
fn ntvit_core_MaxPlus_2<'own, T: std::marker::Sync>(a: ntvit_core::MaxPlus<T>) -> impl std::marker::Sync { a }
fn ntvit_core_MaxPlus_3<'own, T: std::marker::Unpin>(a: ntvit_core::MaxPlus<T>) -> impl std::marker::Unpin { a }
fn ntvit_core_MaxPlus_4<'own, T: std::panic::UnwindSafe>(a: ntvit_core::MaxPlus<T>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_MaxPlus_5<'own, T: std::panic::RefUnwindSafe>(a: ntvit_core::MaxPlus<T>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_MaxPlus_6<'own, T: std::clone::Clone>(a: ntvit_core::MaxPlus<T>) -> impl std::clone::Clone { a }
fn ntvit_core_MaxPlus_7<'own, T: std::marker::Copy>(a: ntvit_core::MaxPlus<T>) -> impl std::marker::Copy { a }
fn ntvit_core_MaxPlus_8<'own, T: std::fmt::Debug>(a: ntvit_core::MaxPlus<T>) -> impl std::fmt::Debug { a }
fn ntvit_core_MaxPlus_9<'own, T: std::cmp::PartialEq>(a: ntvit_core::MaxPlus<T>) -> impl std::cmp::PartialEq { a }
fn ntvit_core_MaxPlus_10<'own, T: std::cmp::Eq>(a: ntvit_core::MaxPlus<T>) -> impl std::cmp::Eq { a }
fn ntvit_core_MaxPlus_11<'own, T: std::hash::Hash>(a: ntvit_core::MaxPlus<T>) -> impl std::hash::Hash { a }
fn ntvit_core_MaxPlus_12<'own, T: >(a: ntvit_core::MaxPlus<i64>) -> impl ntvit_core::Semiring + ntvit_core::PathSemiring { a }
fn ntvit_core_MaxPlus_13<'own, T: >(a: ntvit_core::MaxPlus<f64>) -> impl ntvit_core::Semiring + ntvit_core::PathSemiring { a }
fn implement_PathSemiring() { impl ntvit_core::PathSemiring for Own {  } }
fn ntvit_core_PathSemiring_0<'this, 'own>(a0: Own, a1: Own) -> bool { <Own as ntvit_core::PathSemiring>::is_better_than(a0, a1) }
fn ntvit_core_PathSemiring_1<'this, 'own>(a0: Own, a1: Own) -> std::cmp::Ordering { <Own as ntvit_core::PathSemiring>::rank(a0, a1) }
fn implement_Semiring() { impl ntvit_core::Semiring for Own { const ZERO: Own = Own; const ONE: Own = Own; fn plus(self: Own, other: Own) -> Own { unimplemented!() } fn times(self: Own, other: Own) -> Own { unimplemented!() } } }
fn ntvit_core_Semiring_0<>() { let _: Own = <Own as ntvit_core::Semiring>::ZERO; }
fn ntvit_core_Semiring_1<>() { let _: Own = <Own as ntvit_core::Semiring>::ONE; }
fn ntvit_core_Semiring_2<'this, 'own>(a0: Own, a1: Own) -> Own { <Own as ntvit_core::Semiring>::plus(a0, a1) }
fn ntvit_core_Semiring_3<'this, 'own>(a0: Own, a1: Own) -> Own { <Own as ntvit_core::Semiring>::times(a0, a1) }
fn ntvit_core_Tropical_0<T: >(a: &ntvit_core::Tropical<T>) { match a { ntvit_core::Tropical { 0: f0 } => { let _: &T = f0; } } }
fn ntvit_core_Tropical_1<'own, T: std::marker::Send>(a: ntvit_core::Tropical<T>) -> impl std::marker::Send { a }
fn ntvit_core_Tropical_2<'own, T: std::marker::Sync>(a: ntvit_core::Tropical<T>) -> impl std::marker::Sync { a }
fn ntvit_core_Tropical_3<'own, T: std::marker::Unpin>(a: ntvit_core::Tropical<T>) -> impl std::marker::Unpin { a }
fn ntvit_core_Tropical_4<'own, T: std::panic::UnwindSafe>(a: ntvit_core::Tropical<T>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Tropical_5<'own, T: std::panic::RefUnwindSafe>(a: ntvit_core::Tropical<T>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Tropical_6<'own, T: std::clone::Clone>(a: ntvit_core::Tropical<T>) -> impl std::clone::Clone { a }
fn ntvit_core_Tropical_7<'own, T: std::marker::Copy>(a: ntvit_core::Tropical<T>) -> impl std::marker::Copy { a }
fn ntvit_core_Tropical_8<'own, T: std::fmt::Debug>(a: ntvit_core::Tropical<T>) -> impl std::fmt::Debug { a }
fn ntvit_core_Tropical_9<'own, T: std::cmp::PartialEq>(a: ntvit_core::Tropical<T>) -> impl std::cmp::PartialEq { a }
fn ntvit_core_Tropical_10<'own, T: std::cmp::Eq>(a: ntvit_core::Tropical<T>) -> impl std::cmp::Eq { a }
fn ntvit_core_Tropical_11<'own, T: std::hash::Hash>(a: ntvit_core::Tropical<T>) -> impl std::hash::Hash { a }
fn ntvit_core_Tropical_12<'own, T: >(a: ntvit_core::Tropical<i64>) -> impl ntvit_core::Semiring + ntvit_core::PathSemiring { a }
fn ntvit_core_Tropical_13<'own, T: >(a: ntvit_core::Tropical<f64>) -> impl ntvit_core::Semiring + ntvit_core::PathSemiring { a }
fn ntvit_core_Class_0<>(a: &ntvit_core::Class<>) { match a { ntvit_core::Class { .. } => {  } } }
fn ntvit_core_Class_1<>() { let _: ntvit_core::Class = <ntvit_core::Class>::ANY; }
fn ntvit_core_Class_2<'this, 'own>(a0: impl std::iter::IntoIterator<Item = ntvit_core::Symbol>) -> ntvit_core::Class { <ntvit_core::Class>::of(a0) }
fn ntvit_core_Class_3<'this, 'own>(a0: impl std::iter::IntoIterator<Item = ntvit_core::Symbol>) -> ntvit_core::Class { <ntvit_core::Class>::except(a0) }
fn ntvit_core_Class_4<'this, 'own>(a0: &'this (ntvit_core::Class)) -> bool { <ntvit_core::Class>::is_negated(a0) }
fn ntvit_core_Class_5<'this, 'own>(a0: &'this (ntvit_core::Class)) -> &'this ([ntvit_core::Symbol]) { <ntvit_core::Class>::listed(a0) }
fn ntvit_core_Class_6<'this, 'own>(a0: &'this (ntvit_core::Class), a1: ntvit_core::Symbol) -> bool { <ntvit_core::Class>::contains(a0, a1) }
fn ntvit_core_Class_7<'this, 'own>(a0: &'this (ntvit_core::Class)) -> bool { <ntvit_core::Class>::is_empty(a0) }
fn ntvit_core_Class_8<'this, 'own>(a0: &'this (ntvit_core::Class), a1: &'_ (ntvit_core::Class)) -> ntvit_core::Class { <ntvit_core::Class>::intersection(a0, a1) }
fn ntvit_core_Class_9<'own, >(a: ntvit_core::Class) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash { a }
fn ntvit_core_Symbol_0<>(a: &ntvit_core::Symbol<>) { match a { ntvit_core::Symbol { 0: f0 } => { let _: &u32 = f0; } } }
fn ntvit_core_Symbol_1<>() { let _: ntvit_core::Symbol = <ntvit_core::Symbol>::UNBOUND; }
fn ntvit_core_Symbol_2<'this, 'own>(a0: ntvit_core::Symbol) -> std::option::Option<char> { <ntvit_core::Symbol>::to_char(a0) }
fn ntvit_core_Symbol_3<'own, >(a: ntvit_core::Symbol) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash + std::convert::From<char> { a }
fn ntvit_core_Symbol_4<'own, >(a: ntvit_core::Atom) -> impl std::convert::From<ntvit_core::Symbol> { a }
fn ntvit_text_notation_PrintError_0<>(a: &ntvit_text::notation::PrintError<>) { match a { ntvit_text::notation::PrintError { label: flabel, reason: freason, .. } => { let _: &std::string::String = flabel; let _: &&'static (str) = freason; } } }
fn ntvit_text_notation_PrintError_1<'own, >(a: ntvit_text::notation::PrintError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn ntvit_text_notation_describe_0<'this, 'own>(a0: &'_ (ntvit_core::Label), a1: &'_ (ntvit_text::Alphabet)) -> std::string::String { ntvit_text::notation::describe(a0, a1) }
fn ntvit_text_notation_NotationError_0<>(a: &ntvit_text::notation::NotationError<>) { match a { ntvit_text::notation::NotationError { line: fline, column: fcolumn, problem: fproblem, .. } => { let _: &usize = fline; let _: &usize = fcolumn; let _: &std::string::String = fproblem; } } }
fn ntvit_text_notation_NotationError_1<'own, >(a: ntvit_text::notation::NotationError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn ntvit_text_notation_TextMachine_0<W: >(a: &ntvit_text::notation::TextMachine<W>) { match a { ntvit_text::notation::TextMachine { machine: fmachine, alphabet: falphabet, tokenizers: ftokenizers, .. } => { let _: &ntvit_core::Machine<W> = fmachine; let _: &ntvit_text::Alphabet = falphabet; let _: &std::vec::Vec<ntvit_text::Tokenizer> = ftokenizers; } } }
fn ntvit_text_notation_TextMachine_1<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_text::notation::TextMachine<W>), a1: impl std::ops::Fn(W) -> std::string::String) -> std::result::Result<std::string::String, ntvit_text::notation::PrintError> { <ntvit_text::notation::TextMachine<W>>::to_att(a0, a1) }
fn ntvit_text_notation_TextMachine_2<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_text::notation::TextMachine<W>), a1: impl std::ops::Fn(W) -> std::string::String) -> std::string::String { <ntvit_text::notation::TextMachine<W>>::to_dot(a0, a1) }
fn ntvit_text_notation_TextMachine_3<'this, 'own, W: >(a0: &'this (ntvit_text::notation::TextMachine<W>), a1: ntvit_core::StateId) -> u64 { <ntvit_text::notation::TextMachine<W>>::state_number(a0, a1) }
fn ntvit_text_notation_TextMachine_4<'own, W: std::marker::Send>(a: ntvit_text::notation::TextMachine<W>) -> impl std::marker::Send { a }
fn ntvit_text_notation_TextMachine_5<'own, W: std::marker::Sync>(a: ntvit_text::notation::TextMachine<W>) -> impl std::marker::Sync { a }
fn ntvit_text_notation_TextMachine_6<'own, W: std::marker::Unpin>(a: ntvit_text::notation::TextMachine<W>) -> impl std::marker::Unpin { a }
fn ntvit_text_notation_TextMachine_7<'own, W: std::panic::UnwindSafe>(a: ntvit_text::notation::TextMachine<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_text_notation_TextMachine_8<'own, W: std::panic::RefUnwindSafe>(a: ntvit_text::notation::TextMachine<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_text_notation_TextMachine_9<'own, W: std::clone::Clone>(a: ntvit_text::notation::TextMachine<W>) -> impl std::clone::Clone { a }
fn ntvit_text_notation_TextMachine_10<'own, W: std::fmt::Debug>(a: ntvit_text::notation::TextMachine<W>) -> impl std::fmt::Debug { a }
fn ntvit_text_notation_Reader_0<'a, W: >(a: &ntvit_text::notation::Reader<'a, W>) { match a { ntvit_text::notation::Reader { .. } => {  } } }
fn ntvit_text_notation_Reader_1<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_text::notation::Reader<'own, W>), a1: &'_ (str), a2: usize) -> std::result::Result<ntvit_text::notation::TextMachine<W>, ntvit_text::notation::NotationError> { <ntvit_text::notation::Reader<'own, W>>::att(a0, a1, a2) }
fn ntvit_text_notation_Reader_2<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_text::notation::Reader<'own, W>), a1: &'_ (str)) -> std::result::Result<ntvit_text::notation::TextMachine<W>, ntvit_text::notation::NotationError> { <ntvit_text::notation::Reader<'own, W>>::expression(a0, a1) }
fn ntvit_text_notation_Reader_3<'this, 'own, 'a, W: ntvit_core::PathSemiring>(a0: impl std::ops::Fn(usize) -> ntvit_text::Tokenizer + 'a, a1: impl std::ops::Fn(f64) -> std::option::Option<W> + 'a) -> ntvit_text::notation::Reader<'a, W> { <ntvit_text::notation::Reader<'a, W>>::new(a0, a1) }
fn ntvit_text_notation_Reader_4<'own, 'a, W: >(a: ntvit_text::notation::Reader<'a, W>) -> impl std::marker::Unpin { a }
fn ntvit_text_Alphabet_0<>(a: &ntvit_text::Alphabet<>) { match a { ntvit_text::Alphabet { .. } => {  } } }
fn ntvit_text_Alphabet_1<>() { let _: ntvit_core::Symbol = <ntvit_text::Alphabet>::GAP; }
fn ntvit_text_Alphabet_2<'this, 'own>() -> ntvit_text::Alphabet { <ntvit_text::Alphabet>::new() }
fn ntvit_text_Alphabet_3<'this, 'own>(a0: &'this mut (ntvit_text::Alphabet), a1: &'_ (str)) -> ntvit_core::Symbol { <ntvit_text::Alphabet>::intern(a0, a1) }
fn ntvit_text_Alphabet_4<'this, 'own>(a0: &'this (ntvit_text::Alphabet), a1: &'_ (str)) -> std::option::Option<ntvit_core::Symbol> { <ntvit_text::Alphabet>::get(a0, a1) }
fn ntvit_text_Alphabet_5<'this, 'own>(a0: &'this (ntvit_text::Alphabet), a1: ntvit_core::Symbol, a2: &'_ mut (std::string::String)) { <ntvit_text::Alphabet>::write(a0, a1, a2) }
fn ntvit_text_Alphabet_6<'this, 'own>(a0: &'this (ntvit_text::Alphabet), a1: ntvit_core::Symbol) -> std::string::String { <ntvit_text::Alphabet>::text(a0, a1) }
fn ntvit_text_Alphabet_7<'own, >(a: ntvit_text::Alphabet) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn ntvit_text_Normalization_0<>(a: &ntvit_text::Normalization<>) { match a { ntvit_text::Normalization::Nfc { .. } => {} ntvit_text::Normalization::Nfd { .. } => {} ntvit_text::Normalization::None { .. } => {} _ => {} } }
fn ntvit_text_Normalization_1<>() { let _: &'_ ([ntvit_text::Normalization]) = <ntvit_text::Normalization>::ALL; }
fn ntvit_text_Normalization_2<'this, 'own>(a0: ntvit_text::Normalization) -> &'static (str) { <ntvit_text::Normalization>::name(a0) }
fn ntvit_text_Normalization_3<'this, 'own>(a0: ntvit_text::Normalization, a1: &'_ (str)) -> std::borrow::Cow<'_, str> { <ntvit_text::Normalization>::apply(a0, a1) }
fn ntvit_text_Normalization_4<'own, >(a: ntvit_text::Normalization) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn ntvit_text_Segmentation_0<>(a: &ntvit_text::Segmentation<>) { match a { ntvit_text::Segmentation::Graphemes { .. } => {} ntvit_text::Segmentation::Chars { .. } => {} ntvit_text::Segmentation::Spaces { .. } => {} _ => {} } }
fn ntvit_text_Segmentation_1<>() { let _: &'_ ([ntvit_text::Segmentation]) = <ntvit_text::Segmentation>::ALL; }
fn ntvit_text_Segmentation_2<'this, 'own>(a0: ntvit_text::Segmentation) -> &'static (str) { <ntvit_text::Segmentation>::name(a0) }
fn ntvit_text_Segmentation_3<'this, 'own>(a0: ntvit_text::Segmentation) -> &'static (str) { <ntvit_text::Segmentation>::separator(a0) }
fn ntvit_text_Segmentation_4<'own, >(a: ntvit_text::Segmentation) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn ntvit_text_Spelling_0<>(a: &ntvit_text::Spelling<>) { match a { ntvit_text::Spelling { inflected: finflected, lemma: flemma, .. } => { let _: &ntvit_text::Tokenizer = finflected; let _: &ntvit_text::Tokenizer = flemma; } } }
fn ntvit_text_Spelling_1<'this, 'own>(a0: ntvit_text::Normalization, a1: ntvit_text::Segmentation, a2: ntvit_text::Segmentation) -> ntvit_text::Spelling { <ntvit_text::Spelling>::new(a0, a1, a2) }
fn ntvit_text_Spelling_2<'own, >(a: ntvit_text::Spelling) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn ntvit_text_Tokenizer_0<>(a: &ntvit_text::Tokenizer<>) { match a { ntvit_text::Tokenizer { normalization: fnormalization, segmentation: fsegmentation, .. } => { let _: &ntvit_text::Normalization = fnormalization; let _: &ntvit_text::Segmentation = fsegmentation; } } }
fn ntvit_text_Tokenizer_1<'this, 'own>(a0: ntvit_text::Normalization, a1: ntvit_text::Segmentation) -> ntvit_text::Tokenizer { <ntvit_text::Tokenizer>::new(a0, a1) }
fn ntvit_text_Tokenizer_2<'this, 'own>(a0: ntvit_text::Tokenizer, a1: &'_ (str), a2: &'_ mut (ntvit_text::Alphabet), a3: &'_ mut (std::vec::Vec<ntvit_core::Symbol>)) { <ntvit_text::Tokenizer>::split(a0, a1, a2, a3) }
fn ntvit_text_Tokenizer_3<'this, 'own>(a0: ntvit_text::Tokenizer, a1: &'_ ([ntvit_core::Symbol]), a2: &'_ (ntvit_text::Alphabet), a3: &'_ mut (std::string::String)) { <ntvit_text::Tokenizer>::write(a0, a1, a2, a3) }
fn ntvit_text_Tokenizer_4<'this, 'own>(a0: ntvit_text::Tokenizer, a1: &'_ ([ntvit_core::Symbol]), a2: &'_ (ntvit_text::Alphabet)) -> std::string::String { <ntvit_text::Tokenizer>::join(a0, a1, a2) }
fn ntvit_text_Tokenizer_5<'own, >(a: ntvit_text::Tokenizer) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn align_Aligner_0<>(a: &align::Aligner<>) { match a { align::Aligner { .. } => {  } } }
fn align_Aligner_1<'this, 'own>(a0: &'_ (align::EditModel), a1: &'_ (align::Filter), a2: align::Options) -> std::result::Result<align::Aligner, align::ModelError> { <align::Aligner>::new(a0, a1, a2) }
fn align_Aligner_2<'this, 'own>(a0: &'this (align::Aligner)) -> align::Options { <align::Aligner>::options(a0) }
fn align_Aligner_3<'this, 'own>(a0: &'this (align::Aligner)) -> std::option::Option<&'static (str)> { <align::Aligner>::kernel(a0) }
fn align_Aligner_4<'this, 'own>(a0: &'this (align::Aligner)) -> align::Workspace { <align::Aligner>::workspace(a0) }
fn align_Aligner_5<'this, 'own, 'w>(a0: &'this (align::Aligner), a1: &'_ (str), a2: &'_ (str), a3: &'w mut (align::Workspace)) -> std::result::Result<align::Alignment<'w>, align::AlignError> { <align::Aligner>::align(a0, a1, a2, a3) }
fn align_Aligner_6<'this, 'own, 'p>(a0: &'this (align::Aligner), a1: impl std::iter::IntoIterator<Item = (&'p (str),&'p (str),)>, a2: &'_ mut (align::Workspace), a3: impl std::ops::FnMut(usize, std::result::Result<align::Alignment<'_>, align::AlignError>)) { <align::Aligner>::align_each(a0, a1, a2, a3) }
fn align_Aligner_7<'this, 'own, 'a>(a0: &'a (align::Aligner), a1: &'_ (str), a2: &'_ (str), a3: align::Wanted, a4: &'a mut (align::Workspace)) -> std::result::Result<align::Alignments<'a>, align::AlignError> { <align::Aligner>::alignments(a0, a1, a2, a3, a4) }
fn align_Aligner_8<'this, 'own>(a0: &'this (align::Aligner), a1: &'_ (str), a2: &'_ (str), a3: &'_ mut (align::Workspace)) -> std::result::Result<std::string::String, align::AlignError> { <align::Aligner>::draw(a0, a1, a2, a3) }
fn align_Aligner_9<'own, >(a: align::Aligner) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn align_Workspace_0<>(a: &align::Workspace<>) { match a { align::Workspace { .. } => {  } } }
fn align_Workspace_1<'own, >(a: align::Workspace) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn align_Alignment_0<'a>(a: &align::Alignment<'a>) { match a { align::Alignment { .. } => {  } } }
fn align_Alignment_1<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> &'a ([ntvit_core::Symbol]) { <align::Alignment<'a>>::inflected(a0) }
fn align_Alignment_2<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> &'a ([ntvit_core::Symbol]) { <align::Alignment<'a>>::lemma(a0) }
fn align_Alignment_3<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> &'a ([align::Step]) { <align::Alignment<'a>>::steps(a0) }
fn align_Alignment_4<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> std::string::String { <align::Alignment<'a>>::ops(a0) }
fn align_Alignment_5<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> align::Cost { <align::Alignment<'a>>::cost(a0) }
fn align_Alignment_6<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> &'a (ntvit_text::Alphabet) { <align::Alignment<'a>>::alphabet(a0) }
fn align_Alignment_7<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> impl std::iter::ExactSizeIterator<Item = align::Column> + std::clone::Clone { <align::Alignment<'a>>::columns(a0) }
fn align_Alignment_8<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>), a1: &'_ (str), a2: &'_ mut (std::string::String)) { <align::Alignment<'a>>::write_inflected(a0, a1, a2) }
fn align_Alignment_9<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>), a1: &'_ (str), a2: &'_ mut (std::string::String)) { <align::Alignment<'a>>::write_lemma(a0, a1, a2) }
fn align_Alignment_10<'own, 'a>(a: align::Alignment<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug { a }
fn align_Column_0<>(a: &align::Column<>) { match a { align::Column { step: fstep, inflected: finflected, lemma: flemma, .. } => { let _: &align::Step = fstep; let _: &std::option::Option<ntvit_core::Symbol> = finflected; let _: &std::option::Option<ntvit_core::Symbol> = flemma; } } }
fn align_Column_1<'own, >(a: align::Column) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn align_Step_0<>(a: &align::Step<>) { match a { align::Step::Keep { .. } => {} align::Step::Substitute { .. } => {} align::Step::Delete { .. } => {} align::Step::Insert { .. } => {} } }
fn align_Step_1<>() { let _: [align::Step; 4] = <align::Step>::ALL; }
fn align_Step_2<'this, 'own>(a0: align::Step) -> char { <align::Step>::letter(a0) }
fn align_Step_3<'this, 'own>(a0: align::Step) -> bool { <align::Step>::reads_inflected(a0) }
fn align_Step_4<'this, 'own>(a0: align::Step) -> bool { <align::Step>::reads_lemma(a0) }
fn align_Step_5<'own, >(a: align::Step) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash { a }
fn align_Cost_0<>(a: &align::Cost<>) { match a { align::Cost { .. } => {  } } }
fn align_Cost_1<>() { let _: align::Cost = <align::Cost>::ONE; }
fn align_Cost_2<'own, >(a: align::Cost) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash + std::fmt::Display + std::str::FromStr { a }
fn align_ParseCostError_0<>(a: &align::ParseCostError<>) { match a { align::ParseCostError { .. } => {} } }
fn align_ParseCostError_1<'own, >(a: align::ParseCostError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn align_AlignError_0<>(a: &align::AlignError<>) { match a { align::AlignError::NotPermitted { .. } => {} align::AlignError::TooLong { length: flength, limit: flimit } => { let _: &usize = flength; let _: &usize = flimit; } align::AlignError::TooLargeToDraw { 0: f0 } => { let _: &usize = f0; } align::AlignError::Search { 0: f0 } => { let _: &ntvit_core::SearchError = f0; } _ => {} } }
fn align_AlignError_1<'own, >(a: align::AlignError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display + std::convert::From<ntvit_core::SearchError> { a }
fn align_ModelError_0<>(a: &align::ModelError<>) { match a { align::ModelError::Pattern { pattern: fpattern, problem: fproblem } => { let _: &std::string::String = fpattern; let _: &std::string::String = fproblem; } align::ModelError::FilterTooLarge { 0: f0 } => { let _: &usize = f0; } align::ModelError::NotAStep { label: flabel, problem: fproblem } => { let _: &std::string::String = flabel; let _: &&'static (str) = fproblem; } align::ModelError::WeightOutOfRange { .. } => {} align::ModelError::Machine { 0: f0 } => { let _: &ntvit_core::MachineError = f0; } _ => {} } }
fn align_ModelError_1<'own, >(a: align::ModelError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display + std::convert::From<ntvit_core::MachineError> { a }
fn align_Filter_0<>(a: &align::Filter<>) { match a { align::Filter { .. } => {  } } }
fn align_Filter_1<'this, 'own>() -> align::Filter { <align::Filter>::none() }
fn align_Filter_2<'this, 'own>(a0: align::Filter, a1: &'_ (str)) -> align::Filter { <align::Filter>::forbid(a0, a1) }
fn align_Filter_3<'this, 'own>(a0: align::Filter, a1: &'_ (str)) -> align::Filter { <align::Filter>::require(a0, a1) }
fn align_Filter_4<'own, >(a: align::Filter) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::default::Default { a }
fn align_LearnedCosts_0<>(a: &align::LearnedCosts<>) { match a { align::LearnedCosts { .. } => {  } } }
fn align_LearnedCosts_1<>() { let _: usize = <align::LearnedCosts>::LONGEST_WORD; }
fn align_LearnedCosts_2<>() { let _: usize = <align::LearnedCosts>::MOST_ROUNDS; }
fn align_LearnedCosts_3<'this, 'own, 'p>(a0: impl std::iter::IntoIterator<Item = (&'p (str),&'p (str),)>, a1: ntvit_text::Spelling, a2: impl std::ops::FnMut()) -> align::LearnedCosts { <align::LearnedCosts>::estimate(a0, a1, a2) }
fn align_LearnedCosts_4<'this, 'own>(a0: &'this (align::LearnedCosts)) -> usize { <align::LearnedCosts>::pairs(a0) }
fn align_LearnedCosts_5<'this, 'own>(a0: &'this (align::LearnedCosts)) -> align::EditModel { <align::LearnedCosts>::model(a0) }
fn align_LearnedCosts_6<'own, >(a: align::LearnedCosts) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Display + std::clone::Clone + std::fmt::Debug { a }
fn align_EditModel_0<>(a: &align::EditModel<>) { match a { align::EditModel { .. } => {  } } }
fn align_EditModel_1<'this, 'own>(a0: align::Cost, a1: align::Cost, a2: std::option::Option<align::Cost>) -> align::EditModel { <align::EditModel>::with_costs(a0, a1, a2) }
fn align_EditModel_2<'this, 'own>(a0: &'_ (ntvit_core::Machine<ntvit_core::Tropical<f64>>), a1: ntvit_text::Alphabet) -> std::result::Result<align::EditModel, align::ModelError> { <align::EditModel>::from_machine(a0, a1) }
fn align_EditModel_3<'own, >(a: align::EditModel) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn align_Options_0<>(a: &align::Options<>) { match a { align::Options { spelling: fspelling, engine: fengine, portable: fportable, max_length: fmax_length, node_limit: fnode_limit, .. } => { let _: &ntvit_text::Spelling = fspelling; let _: &ntvit_core::Engine = fengine; let _: &bool = fportable; let _: &usize = fmax_length; let _: &usize = fnode_limit; } } }
fn align_Options_1<'own, >(a: align::Options) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::default::Default { a }
fn align_Alignments_0<'a>(a: &align::Alignments<'a>) { match a { align::Alignments { .. } => {  } } }
fn align_Alignments_1<'this, 'own, 'a>(a0: &'this mut (align::Alignments<'a>)) -> std::result::Result<std::option::Option<align::Alignment<'this>>, align::AlignError> { <align::Alignments<'a>>::next_alignment(a0) }
fn align_Alignments_2<'own, 'a>(a: align::Alignments<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn align_Wanted_0<>(a: &align::Wanted<>) { match a { align::Wanted::Cheapest { .. } => {} align::Wanted::All { .. } => {} _ => {} } }
fn align_Wanted_1<'own, >(a: align::Wanted) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn align_Stack_0<>(a: &align::Stack<>) { match a { align::Stack { rows: frows, cost: fcost, .. } => { let _: &std::vec::Vec<std::vec::Vec<std::option::Option<std::string::String>>> = frows; let _: &align::Cost = fcost; } } }
fn align_Stack_1<'own, >(a: align::Stack) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn align_align_several_0<'this, 'own>(a0: &'_ ([&'_ (str)]), a1: std::option::Option<align::Wanted>, a2: align::Options, a3: impl std::ops::FnMut(align::Stack) -> std::ops::ControlFlow<()>) -> std::result::Result<(), align::AlignError> { align::align_several(a0, a1, a2, a3) }
fn ntvit_lexicon_dictionary_Builder_0<'a>(a: &ntvit_lexicon::dictionary::Builder<'a>) { match a { ntvit_lexicon::dictionary::Builder { .. } => {  } } }
fn ntvit_lexicon_dictionary_Builder_1<'this, 'own, 'a>(a0: &'a (align::Aligner)) -> ntvit_lexicon::dictionary::Builder<'a> { <ntvit_lexicon::dictionary::Builder<'a>>::new(a0) }
fn ntvit_lexicon_dictionary_Builder_2<'this, 'own, 'a>(a0: &'this (ntvit_lexicon::dictionary::Builder<'a>)) -> ntvit_lexicon::dictionary::Part<'this> { <ntvit_lexicon::dictionary::Builder<'a>>::part(a0) }
fn ntvit_lexicon_dictionary_Builder_3<'this, 'own, 'a>(a0: &'this (ntvit_lexicon::dictionary::Builder<'a>), a1: std::vec::Vec<ntvit_lexicon::dictionary::Part<'_>>) -> std::result::Result<ntvit_lexicon::dictionary::Dictionary, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Builder<'a>>::finish(a0, a1) }
fn ntvit_lexicon_dictionary_Builder_4<'own, 'a>(a: ntvit_lexicon::dictionary::Builder<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_dictionary_Part_0<'b>(a: &ntvit_lexicon::dictionary::Part<'b>) { match a { ntvit_lexicon::dictionary::Part { .. } => {  } } }
fn ntvit_lexicon_dictionary_Part_1<'this, 'own, 't>(a0: &'this mut (ntvit_lexicon::dictionary::Part<'own>), a1: &'_ (str), a2: &'_ (str), a3: impl std::iter::IntoIterator<Item = &'t (str)>) -> std::result::Result<(), align::AlignError> { <ntvit_lexicon::dictionary::Part<'own>>::add(a0, a1, a2, a3) }
fn ntvit_lexicon_dictionary_Part_2<'this, 'own>(a0: &'this mut (ntvit_lexicon::dictionary::Part<'own>), a1: &'_ ([ntvit_lexicon::list::Row<'_>]), a2: impl std::ops::FnMut(&'_ (ntvit_lexicon::list::Row<'_>), align::AlignError)) { <ntvit_lexicon::dictionary::Part<'own>>::add_rows(a0, a1, a2) }
fn ntvit_lexicon_dictionary_Part_3<'own, 'b>(a: ntvit_lexicon::dictionary::Part<'b>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_dictionary_Difference_0<>(a: &ntvit_lexicon::dictionary::Difference<>) { match a { ntvit_lexicon::dictionary::Difference { missing: fmissing, extra: fextra, .. } => { let _: &std::vec::Vec<(std::string::String,std::string::String,)> = fmissing; let _: &std::vec::Vec<(std::string::String,std::string::String,)> = fextra; } } }
fn ntvit_lexicon_dictionary_Difference_1<'own, >(a: ntvit_lexicon::dictionary::Difference) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::default::Default { a }
fn ntvit_lexicon_dictionary_EntrySet_0<>(a: &ntvit_lexicon::dictionary::EntrySet<>) { match a { ntvit_lexicon::dictionary::EntrySet { .. } => {  } } }
fn ntvit_lexicon_dictionary_EntrySet_1<'this, 'own>(a0: &'_ (ntvit_lexicon::dictionary::Dictionary)) -> ntvit_lexicon::dictionary::EntrySet { <ntvit_lexicon::dictionary::EntrySet>::new(a0) }
fn ntvit_lexicon_dictionary_EntrySet_2<'this, 'own>(a0: &'this mut (ntvit_lexicon::dictionary::EntrySet), a1: &'_ ([ntvit_lexicon::list::Row<'_>])) { <ntvit_lexicon::dictionary::EntrySet>::add_rows(a0, a1) }
fn ntvit_lexicon_dictionary_EntrySet_3<'own, >(a: ntvit_lexicon::dictionary::EntrySet) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_dictionary_DictionaryError_0<>(a: &ntvit_lexicon::dictionary::DictionaryError<>) { match a { ntvit_lexicon::dictionary::DictionaryError::Io { 0: f0 } => { let _: &std::io::Error = f0; } ntvit_lexicon::dictionary::DictionaryError::Foreign { .. } => {} ntvit_lexicon::dictionary::DictionaryError::NewerVersion { 0: f0 } => { let _: &u32 = f0; } ntvit_lexicon::dictionary::DictionaryError::CutShort { .. } => {} ntvit_lexicon::dictionary::DictionaryError::Damaged { .. } => {} ntvit_lexicon::dictionary::DictionaryError::TooLarge { .. } => {} _ => {} } }
fn ntvit_lexicon_dictionary_DictionaryError_1<'own, >(a: ntvit_lexicon::dictionary::DictionaryError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + std::convert::From<std::io::Error> { a }
fn ntvit_lexicon_dictionary_Dictionary_0<>(a: &ntvit_lexicon::dictionary::Dictionary<>) { match a { ntvit_lexicon::dictionary::Dictionary { .. } => {  } } }
fn ntvit_lexicon_dictionary_Dictionary_1<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary), a1: &'_ ([ntvit_lexicon::dictionary::EntrySet])) -> std::result::Result<ntvit_lexicon::dictionary::Difference, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::compare(a0, a1) }
fn ntvit_lexicon_dictionary_Dictionary_2<'this, 'own>(a0: &'_ (std::path::Path)) -> std::result::Result<ntvit_lexicon::dictionary::Dictionary, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::open(a0) }
fn ntvit_lexicon_dictionary_Dictionary_3<'this, 'own>(a0: std::vec::Vec<u8>) -> std::result::Result<ntvit_lexicon::dictionary::Dictionary, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::from_bytes(a0) }
fn ntvit_lexicon_dictionary_Dictionary_4<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> &'this ([u8]) { <ntvit_lexicon::dictionary::Dictionary>::as_bytes(a0) }
fn ntvit_lexicon_dictionary_Dictionary_5<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> u32 { <ntvit_lexicon::dictionary::Dictionary>::version(a0) }
fn ntvit_lexicon_dictionary_Dictionary_6<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> ntvit_text::Spelling { <ntvit_lexicon::dictionary::Dictionary>::spelling(a0) }
fn ntvit_lexicon_dictionary_Dictionary_7<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> u64 { <ntvit_lexicon::dictionary::Dictionary>::pairs(a0) }
fn ntvit_lexicon_dictionary_Dictionary_8<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> u64 { <ntvit_lexicon::dictionary::Dictionary>::states(a0) }
fn ntvit_lexicon_dictionary_Dictionary_9<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> u64 { <ntvit_lexicon::dictionary::Dictionary>::arcs(a0) }
fn ntvit_lexicon_dictionary_Dictionary_10<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> u64 { <ntvit_lexicon::dictionary::Dictionary>::symbols(a0) }
fn ntvit_lexicon_dictionary_Dictionary_11<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> std::result::Result<(), ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::check(a0) }
fn ntvit_lexicon_dictionary_Dictionary_12<'this, 'own>(a0: ntvit_lexicon::dictionary::Dictionary, a1: impl std::ops::Fn(f32) + std::marker::Sync) -> std::result::Result<ntvit_lexicon::dictionary::Dictionary, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::with_guesser(a0, a1) }
fn ntvit_lexicon_dictionary_Dictionary_13<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> bool { <ntvit_lexicon::dictionary::Dictionary>::has_guesser(a0) }
fn ntvit_lexicon_dictionary_Dictionary_14<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> std::result::Result<std::option::Option<ntvit_lexicon::guess::Guesser>, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::guesser(a0) }
fn ntvit_lexicon_dictionary_Dictionary_15<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary), a1: &'_ ([ntvit_lexicon::dictionary::EntrySet])) -> std::result::Result<ntvit_lexicon::dictionary::Score, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::score(a0, a1) }
fn ntvit_lexicon_dictionary_Dictionary_16<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary), a1: ntvit_lexicon::dictionary::Direction) -> ntvit_lexicon::dictionary::Lookup<'this> { <ntvit_lexicon::dictionary::Dictionary>::lookup(a0, a1) }
fn ntvit_lexicon_dictionary_Dictionary_17<'this, 'own>(a0: ntvit_lexicon::dictionary::Dictionary) -> std::result::Result<ntvit_lexicon::dictionary::Dictionary, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::smallest(a0) }
fn ntvit_lexicon_dictionary_Dictionary_18<'own, >(a: ntvit_lexicon::dictionary::Dictionary) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_dictionary_Score_0<>(a: &ntvit_lexicon::dictionary::Score<>) { match a { ntvit_lexicon::dictionary::Score { all: fall, known: fknown, guessed: fguessed, .. } => { let _: &ntvit_lexicon::dictionary::Tally = fall; let _: &ntvit_lexicon::dictionary::Tally = fknown; let _: &ntvit_lexicon::dictionary::Tally = fguessed; } } }
fn ntvit_lexicon_dictionary_Score_1<'own, >(a: ntvit_lexicon::dictionary::Score) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_dictionary_Tally_0<>(a: &ntvit_lexicon::dictionary::Tally<>) { match a { ntvit_lexicon::dictionary::Tally { forms: fforms, right: fright, .. } => { let _: &u64 = fforms; let _: &u64 = fright; } } }
fn ntvit_lexicon_dictionary_Tally_1<'this, 'own>(a0: ntvit_lexicon::dictionary::Tally) -> std::option::Option<f64> { <ntvit_lexicon::dictionary::Tally>::accuracy(a0) }
fn ntvit_lexicon_dictionary_Tally_2<'own, >(a: ntvit_lexicon::dictionary::Tally) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_dictionary_Direction_0<>(a: &ntvit_lexicon::dictionary::Direction<>) { match a { ntvit_lexicon::dictionary::Direction::Lemmatise { .. } => {} ntvit_lexicon::dictionary::Direction::Generate { .. } => {} } }
fn ntvit_lexicon_dictionary_Direction_1<'own, >(a: ntvit_lexicon::dictionary::Direction) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_dictionary_Lookup_0<'d>(a: &ntvit_lexicon::dictionary::Lookup<'d>) { match a { ntvit_lexicon::dictionary::Lookup { .. } => {  } } }
fn ntvit_lexicon_dictionary_Lookup_1<'this, 'own>(a0: &'this mut (ntvit_lexicon::dictionary::Lookup<'own>), a1: &'_ (str)) -> std::result::Result<impl std::iter::ExactSizeIterator<Item = &'this (str)>, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Lookup<'own>>::find(a0, a1) }
fn ntvit_lexicon_dictionary_Lookup_2<'this, 'own>(a0: &'this mut (ntvit_lexicon::dictionary::Lookup<'own>), a1: &'_ (str)) -> std::result::Result<impl std::iter::ExactSizeIterator<Item = &'this (str)>, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Lookup<'own>>::find_in_any_case(a0, a1) }
fn ntvit_lexicon_dictionary_Lookup_3<'own, 'd>(a: ntvit_lexicon::dictionary::Lookup<'d>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_export_table_Format_0<>(a: &ntvit_lexicon::export::table::Format<>) { match a { ntvit_lexicon::export::table::Format::Tsv { .. } => {} ntvit_lexicon::export::table::Format::Csv { .. } => {} ntvit_lexicon::export::table::Format::Jsonl { .. } => {} ntvit_lexicon::export::table::Format::Xlsx { .. } => {} _ => {} } }
fn ntvit_lexicon_export_table_Format_1<>() { let _: &'_ ([ntvit_lexicon::export::table::Format]) = <ntvit_lexicon::export::table::Format>::ALL; }
fn ntvit_lexicon_export_table_Format_2<'this, 'own>(a0: ntvit_lexicon::export::table::Format) -> &'static (str) { <ntvit_lexicon::export::table::Format>::name(a0) }
fn ntvit_lexicon_export_table_Format_3<'this, 'own>(a0: &'_ (std::path::Path)) -> std::option::Option<ntvit_lexicon::export::table::Format> { <ntvit_lexicon::export::table::Format>::of_path(a0) }
fn ntvit_lexicon_export_table_Format_4<'own, >(a: ntvit_lexicon::export::table::Format) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_export_table_Value_0<'a>(a: &ntvit_lexicon::export::table::Value<'a>) { match a { ntvit_lexicon::export::table::Value::Text { 0: f0 } => { let _: &&'a (str) = f0; } ntvit_lexicon::export::table::Value::Number { 0: f0 } => { let _: &&'a (str) = f0; } _ => {} } }
fn ntvit_lexicon_export_table_Value_1<'own, 'a>(a: ntvit_lexicon::export::table::Value<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug { a }
fn ntvit_lexicon_export_table_Table_0<'a>(a: &ntvit_lexicon::export::table::Table<'a>) { match a { ntvit_lexicon::export::table::Table { .. } => {  } } }
fn ntvit_lexicon_export_table_Table_1<'this, 'own, 'a>(a0: ntvit_lexicon::export::table::Format, a1: &'a ([&'a (str)])) -> ntvit_lexicon::export::table::Table<'a> { <ntvit_lexicon::export::table::Table<'a>>::new(a0, a1) }
fn ntvit_lexicon_export_table_Table_2<'this, 'own, 'a>(a0: ntvit_lexicon::export::table::Table<'a>) -> ntvit_lexicon::export::table::Rows<'a> { <ntvit_lexicon::export::table::Table<'a>>::rows(a0) }
fn ntvit_lexicon_export_table_Table_3<'this, 'own, 'a, W: std::io::Write>(a0: ntvit_lexicon::export::table::Table<'a>, a1: W) -> std::io::Result<ntvit_lexicon::export::table::TableWriter<W>> { <ntvit_lexicon::export::table::Table<'a>>::writer(a0, a1) }
fn ntvit_lexicon_export_table_Table_4<'own, 'a>(a: ntvit_lexicon::export::table::Table<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug { a }
fn ntvit_lexicon_export_table_Rows_0<'a>(a: &ntvit_lexicon::export::table::Rows<'a>) { match a { ntvit_lexicon::export::table::Rows { .. } => {  } } }
fn ntvit_lexicon_export_table_Rows_1<'this, 'own>(a0: &'this mut (ntvit_lexicon::export::table::Rows<'own>), a1: &'_ ([ntvit_lexicon::export::table::Value<'_>])) { <ntvit_lexicon::export::table::Rows<'own>>::push(a0, a1) }
fn ntvit_lexicon_export_table_Rows_2<'own, 'a>(a: ntvit_lexicon::export::table::Rows<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { a }
fn ntvit_lexicon_export_table_TableWriter_0<W: std::io::Write>(a: &ntvit_lexicon::export::table::TableWriter<W>) { match a { ntvit_lexicon::export::table::TableWriter { .. } => {  } } }
fn ntvit_lexicon_export_table_TableWriter_1<'this, 'own, W: std::io::Write>(a0: &'this mut (ntvit_lexicon::export::table::TableWriter<W>), a1: ntvit_lexicon::export::table::Rows<'_>) -> std::io::Result<()> { <ntvit_lexicon::export::table::TableWriter<W>>::write(a0, a1) }
fn ntvit_lexicon_export_table_TableWriter_2<'this, 'own, W: std::io::Write>(a0: ntvit_lexicon::export::table::TableWriter<W>) -> std::io::Result<()> { <ntvit_lexicon::export::table::TableWriter<W>>::finish(a0) }
fn ntvit_lexicon_export_table_TableWriter_3<'own, W: std::io::Write + std::marker::Send>(a: ntvit_lexicon::export::table::TableWriter<W>) -> impl std::marker::Send { a }
fn ntvit_lexicon_export_table_TableWriter_4<'own, W: std::io::Write + std::marker::Sync>(a: ntvit_lexicon::export::table::TableWriter<W>) -> impl std::marker::Sync { a }
fn ntvit_lexicon_export_table_TableWriter_5<'own, W: std::io::Write + std::marker::Unpin>(a: ntvit_lexicon::export::table::TableWriter<W>) -> impl std::marker::Unpin { a }
fn ntvit_lexicon_export_table_TableWriter_6<'own, W: std::io::Write + std::panic::UnwindSafe>(a: ntvit_lexicon::export::table::TableWriter<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_lexicon_export_table_TableWriter_7<'own, W: std::io::Write + std::panic::RefUnwindSafe>(a: ntvit_lexicon::export::table::TableWriter<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_lexicon_export_Inexpressible_0<>(a: &ntvit_lexicon::export::Inexpressible<>) { match a { ntvit_lexicon::export::Inexpressible { target: ftarget, word: fword, reason: freason, .. } => { let _: &ntvit_lexicon::export::Target = ftarget; let _: &std::string::String = fword; let _: &&'static (str) = freason; } } }
fn ntvit_lexicon_export_Inexpressible_1<'own, >(a: ntvit_lexicon::export::Inexpressible) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::error::Error + std::fmt::Display { a }
fn ntvit_lexicon_export_Transducer_0<>(a: &ntvit_lexicon::export::Transducer<>) { match a { ntvit_lexicon::export::Transducer { .. } => {  } } }
fn ntvit_lexicon_export_Transducer_1<'this, 'own>(a0: &'_ (ntvit_lexicon::dictionary::Dictionary)) -> std::result::Result<ntvit_lexicon::export::Transducer, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::export::Transducer>::of(a0) }
fn ntvit_lexicon_export_Transducer_2<'this, 'own>(a0: &'this (ntvit_lexicon::export::Transducer), a1: impl std::ops::FnMut(&'_ (str), &'_ (str)) -> bool) -> ntvit_lexicon::export::Transducer { <ntvit_lexicon::export::Transducer>::part(a0, a1) }
fn ntvit_lexicon_export_Transducer_3<'own, >(a: ntvit_lexicon::export::Transducer) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_export_Target_0<>(a: &ntvit_lexicon::export::Target<>) { match a { ntvit_lexicon::export::Target::Foma { .. } => {} ntvit_lexicon::export::Target::Hfst { .. } => {} ntvit_lexicon::export::Target::OpenFst { .. } => {} ntvit_lexicon::export::Target::Lttoolbox { .. } => {} ntvit_lexicon::export::Target::Lexc { .. } => {} ntvit_lexicon::export::Target::Dot { .. } => {} ntvit_lexicon::export::Target::Tsv { .. } => {} _ => {} } }
fn ntvit_lexicon_export_Target_1<>() { let _: &'_ ([ntvit_lexicon::export::Target]) = <ntvit_lexicon::export::Target>::ALL; }
fn ntvit_lexicon_export_Target_2<'this, 'own>(a0: ntvit_lexicon::export::Target) -> &'static (str) { <ntvit_lexicon::export::Target>::name(a0) }
fn ntvit_lexicon_export_Target_3<'this, 'own>(a0: &'_ (std::path::Path)) -> std::option::Option<ntvit_lexicon::export::Target> { <ntvit_lexicon::export::Target>::of_path(a0) }
fn ntvit_lexicon_export_Target_4<'own, >(a: ntvit_lexicon::export::Target) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_export_Export_0<'a>(a: &ntvit_lexicon::export::Export<'a>) { match a { ntvit_lexicon::export::Export { .. } => {  } } }
fn ntvit_lexicon_export_Export_1<'this, 'own, 'a>(a0: &'a (ntvit_lexicon::export::Transducer), a1: ntvit_lexicon::export::Target, a2: bool) -> std::result::Result<ntvit_lexicon::export::Export<'a>, ntvit_lexicon::export::Inexpressible> { <ntvit_lexicon::export::Export<'a>>::new(a0, a1, a2) }
fn ntvit_lexicon_export_Export_2<'this, 'own, 'a>(a0: &'this (ntvit_lexicon::export::Export<'a>), a1: &'_ mut (impl std::io::Write)) -> std::io::Result<()> { <ntvit_lexicon::export::Export<'a>>::write(a0, a1) }
fn ntvit_lexicon_export_Export_3<'this, 'own, 'a>(a0: &'this (ntvit_lexicon::export::Export<'a>), a1: &'_ mut (impl std::io::Write)) -> std::io::Result<()> { <ntvit_lexicon::export::Export<'a>>::write_symbols(a0, a1) }
fn ntvit_lexicon_export_Export_4<'own, 'a>(a: ntvit_lexicon::export::Export<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { a }
fn ntvit_lexicon_files_AtomicFile_0<>(a: &ntvit_lexicon::files::AtomicFile<>) { match a { ntvit_lexicon::files::AtomicFile { .. } => {  } } }
fn ntvit_lexicon_files_AtomicFile_1<'this, 'own>(a0: &'_ (std::path::Path)) -> std::io::Result<ntvit_lexicon::files::AtomicFile> { <ntvit_lexicon::files::AtomicFile>::create(a0) }
fn ntvit_lexicon_files_AtomicFile_2<'this, 'own>(a0: &'this (ntvit_lexicon::files::AtomicFile)) -> std::option::Option<&'this (std::path::Path)> { <ntvit_lexicon::files::AtomicFile>::temporary_path(a0) }
fn ntvit_lexicon_files_AtomicFile_3<'this, 'own>(a0: ntvit_lexicon::files::AtomicFile) -> std::io::Result<()> { <ntvit_lexicon::files::AtomicFile>::commit(a0) }
fn ntvit_lexicon_files_AtomicFile_4<'own, >(a: ntvit_lexicon::files::AtomicFile) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::io::Write { a }
fn ntvit_lexicon_files_Encoding_0<>(a: &ntvit_lexicon::files::Encoding<>) { match a { ntvit_lexicon::files::Encoding { .. } => {  } } }
fn ntvit_lexicon_files_Encoding_1<'own, >(a: ntvit_lexicon::files::Encoding) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::fmt::Display + std::str::FromStr { a }
fn ntvit_lexicon_files_GuessedEncoding_0<>(a: &ntvit_lexicon::files::GuessedEncoding<>) { match a { ntvit_lexicon::files::GuessedEncoding { encoding: fencoding, line: fline, text: ftext, .. } => { let _: &ntvit_lexicon::files::Encoding = fencoding; let _: &u64 = fline; let _: &std::string::String = ftext; } } }
fn ntvit_lexicon_files_GuessedEncoding_1<'own, >(a: ntvit_lexicon::files::GuessedEncoding) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn ntvit_lexicon_files_UnknownEncoding_0<>(a: &ntvit_lexicon::files::UnknownEncoding<>) { match a { ntvit_lexicon::files::UnknownEncoding { .. } => {} } }
fn ntvit_lexicon_files_UnknownEncoding_1<'own, >(a: ntvit_lexicon::files::UnknownEncoding) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::error::Error + std::fmt::Display { a }
fn ntvit_lexicon_files_ReadError_0<>(a: &ntvit_lexicon::files::ReadError<>) { match a { ntvit_lexicon::files::ReadError { name: fname, line: fline, kind: fkind, .. } => { let _: &std::string::String = fname; let _: &std::option::Option<u64> = fline; let _: &ntvit_lexicon::files::ReadErrorKind = fkind; } } }
fn ntvit_lexicon_files_ReadError_1<'own, >(a: ntvit_lexicon::files::ReadError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display { a }
fn ntvit_lexicon_files_ReadErrorKind_0<>(a: &ntvit_lexicon::files::ReadErrorKind<>) { match a { ntvit_lexicon::files::ReadErrorKind::Io { 0: f0 } => { let _: &std::io::Error = f0; } ntvit_lexicon::files::ReadErrorKind::Gzip { 0: f0 } => { let _: &std::io::Error = f0; } ntvit_lexicon::files::ReadErrorKind::Foreign { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::files::ReadErrorKind::NotText { .. } => {} ntvit_lexicon::files::ReadErrorKind::Damaged { 0: f0 } => { let _: &ntvit_lexicon::files::Encoding = f0; } ntvit_lexicon::files::ReadErrorKind::MixedEncodings { .. } => {} ntvit_lexicon::files::ReadErrorKind::LineTooLong { .. } => {} ntvit_lexicon::files::ReadErrorKind::TooLarge { .. } => {} ntvit_lexicon::files::ReadErrorKind::UnpacksTooLarge { .. } => {} ntvit_lexicon::files::ReadErrorKind::NoSeparator { .. } => {} ntvit_lexicon::files::ReadErrorKind::Workbook { 0: f0 } => { let _: &std::string::String = f0; } ntvit_lexicon::files::ReadErrorKind::NoSuchSheet { wanted: fwanted, present: fpresent } => { let _: &std::string::String = fwanted; let _: &std::vec::Vec<std::string::String> = fpresent; } _ => {} } }
fn ntvit_lexicon_files_ReadErrorKind_1<'own, >(a: ntvit_lexicon::files::ReadErrorKind) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + std::convert::From<std::io::Error> { a }
fn ntvit_lexicon_files_Input_0<>(a: &ntvit_lexicon::files::Input<>) { match a { ntvit_lexicon::files::Input { .. } => {  } } }
fn ntvit_lexicon_files_Input_1<'this, 'own>(a0: &'_ (std::path::Path)) -> std::result::Result<ntvit_lexicon::files::Input, ntvit_lexicon::files::ReadError> { <ntvit_lexicon::files::Input>::open(a0) }
fn ntvit_lexicon_files_Input_2<'this, 'own>(a0: &'_ (str), a1: impl std::io::Read + std::marker::Send + 'static) -> ntvit_lexicon::files::Input { <ntvit_lexicon::files::Input>::from_reader(a0, a1) }
fn ntvit_lexicon_files_Input_3<'this, 'own>(a0: &'this (ntvit_lexicon::files::Input)) -> &'this (str) { <ntvit_lexicon::files::Input>::name(a0) }
fn ntvit_lexicon_files_Input_4<'own, >(a: ntvit_lexicon::files::Input) -> impl std::marker::Send + std::marker::Unpin { a }
fn ntvit_lexicon_files_Line_0<'a>(a: &ntvit_lexicon::files::Line<'a>) { match a { ntvit_lexicon::files::Line { number: fnumber, text: ftext, .. } => { let _: &u64 = fnumber; let _: &&'a (str) = ftext; } } }
fn ntvit_lexicon_files_Line_1<'own, 'a>(a: ntvit_lexicon::files::Line<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_files_LineBlock_0<>(a: &ntvit_lexicon::files::LineBlock<>) { match a { ntvit_lexicon::files::LineBlock { .. } => {  } } }
fn ntvit_lexicon_files_LineBlock_1<'this, 'own>(a0: &'this (ntvit_lexicon::files::LineBlock)) -> (ntvit_lexicon::files::Lines<'this>,std::option::Option<ntvit_lexicon::files::ReadError>,) { <ntvit_lexicon::files::LineBlock>::lines(a0) }
fn ntvit_lexicon_files_LineBlock_2<'own, >(a: ntvit_lexicon::files::LineBlock) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + ntvit_lexicon::files::Job { a }
fn ntvit_lexicon_files_LineReader_0<>(a: &ntvit_lexicon::files::LineReader<>) { match a { ntvit_lexicon::files::LineReader { .. } => {  } } }
fn ntvit_lexicon_files_LineReader_1<'this, 'own>(a0: ntvit_lexicon::files::Input, a1: std::option::Option<ntvit_lexicon::files::Encoding>) -> std::result::Result<ntvit_lexicon::files::LineReader, ntvit_lexicon::files::ReadError> { <ntvit_lexicon::files::LineReader>::new(a0, a1) }
fn ntvit_lexicon_files_LineReader_2<'this, 'own>(a0: &'this (ntvit_lexicon::files::LineReader)) -> std::option::Option<&'this (ntvit_lexicon::files::GuessedEncoding)> { <ntvit_lexicon::files::LineReader>::guess(a0) }
fn ntvit_lexicon_files_LineReader_3<'own, >(a: ntvit_lexicon::files::LineReader) -> impl std::marker::Send + std::marker::Unpin + std::iter::Iterator { a }
fn ntvit_lexicon_files_Lines_0<'a>(a: &ntvit_lexicon::files::Lines<'a>) { match a { ntvit_lexicon::files::Lines { .. } => {  } } }
fn ntvit_lexicon_files_Lines_1<'own, 'a>(a: ntvit_lexicon::files::Lines<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::iter::Iterator { a }
fn ntvit_lexicon_files_read_to_string_0<'this, 'own>(a0: ntvit_lexicon::files::Input, a1: std::option::Option<ntvit_lexicon::files::Encoding>) -> std::result::Result<(std::string::String,std::option::Option<ntvit_lexicon::files::GuessedEncoding>,), ntvit_lexicon::files::ReadError> { ntvit_lexicon::files::read_to_string(a0, a1) }
fn implement_Job() { impl ntvit_lexicon::files::Job for Own {  } }
fn ntvit_lexicon_files_Job_0<'this, 'own>(a0: &'this (Own)) -> bool { <Own as ntvit_lexicon::files::Job>::is_before_pause(a0) }
fn ntvit_lexicon_files_map_in_order_0<'this, 'own, J: ntvit_lexicon::files::Job, S: std::marker::Send, R: std::marker::Send, E: std::marker::Send>(a0: impl std::iter::Iterator<Item = std::result::Result<J, E>> + std::marker::Send, a1: &'_ mut (std::vec::Vec<S>), a2: impl std::ops::Fn() -> S + std::marker::Sync, a3: impl std::ops::Fn(&'_ mut (S), J) -> R + std::marker::Sync, a4: impl std::ops::FnMut(R) -> std::result::Result<(), E> + std::marker::Send) -> std::result::Result<(), E> { ntvit_lexicon::files::map_in_order(a0, a1, a2, a3, a4) }
fn ntvit_lexicon_files_trim_padding_0<'this, 'own>(a0: &'_ (str)) -> &'_ (str) { ntvit_lexicon::files::trim_padding(a0) }
fn ntvit_lexicon_guess_Guesser_0<>(a: &ntvit_lexicon::guess::Guesser<>) { match a { ntvit_lexicon::guess::Guesser { .. } => {  } } }
fn ntvit_lexicon_guess_Guesser_1<'this, 'own>(a0: &'this (ntvit_lexicon::guess::Guesser), a1: &'_ (str), a2: usize) -> std::vec::Vec<ntvit_lexicon::guess::Guess> { <ntvit_lexicon::guess::Guesser>::guess(a0, a1, a2) }
fn ntvit_lexicon_guess_Guesser_2<'own, >(a: ntvit_lexicon::guess::Guesser) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_guess_Guess_0<>(a: &ntvit_lexicon::guess::Guess<>) { match a { ntvit_lexicon::guess::Guess { lemma: flemma, tags: ftags, cost: fcost, .. } => { let _: &std::string::String = flemma; let _: &std::string::String = ftags; let _: &f32 = fcost; } } }
fn ntvit_lexicon_guess_Guess_1<'own, >(a: ntvit_lexicon::guess::Guess) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq { a }
fn ntvit_lexicon_list_Columns_0<>(a: &ntvit_lexicon::list::Columns<>) { match a { ntvit_lexicon::list::Columns { inflected: finflected, lemma: flemma, tags: ftags, .. } => { let _: &usize = finflected; let _: &usize = flemma; let _: &std::option::Option<usize> = ftags; } } }
fn ntvit_lexicon_list_Columns_1<'own, >(a: ntvit_lexicon::list::Columns) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::str::FromStr { a }
fn ntvit_lexicon_list_ColumnsError_0<>(a: &ntvit_lexicon::list::ColumnsError<>) { match a { ntvit_lexicon::list::ColumnsError { .. } => {} } }
fn ntvit_lexicon_list_ColumnsError_1<'own, >(a: ntvit_lexicon::list::ColumnsError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::error::Error + std::fmt::Display { a }
fn ntvit_lexicon_list_Layout_0<>(a: &ntvit_lexicon::list::Layout<>) { match a { ntvit_lexicon::list::Layout { columns: fcolumns, header: fheader, named: fnamed, ignored: fignored, doubtful_header: fdoubtful_header, .. } => { let _: &ntvit_lexicon::list::Columns = fcolumns; let _: &std::option::Option<u64> = fheader; let _: &std::option::Option<ntvit_lexicon::list::Columns> = fnamed; let _: &std::vec::Vec<(usize,std::string::String,)> = fignored; let _: &std::option::Option<u64> = fdoubtful_header; } } }
fn ntvit_lexicon_list_Layout_1<'own, >(a: ntvit_lexicon::list::Layout) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn ntvit_lexicon_list_List_0<>(a: &ntvit_lexicon::list::List<>) { match a { ntvit_lexicon::list::List { .. } => {  } } }
fn ntvit_lexicon_list_List_1<'this, 'own>(a0: ntvit_lexicon::files::Input, a1: &'_ (ntvit_lexicon::list::Options)) -> std::result::Result<ntvit_lexicon::list::List, ntvit_lexicon::files::ReadError> { <ntvit_lexicon::list::List>::open(a0, a1) }
fn ntvit_lexicon_list_List_2<'this, 'own>(a0: ntvit_lexicon::list::List, a1: impl std::ops::FnMut(u64) + std::marker::Send + 'static) -> ntvit_lexicon::list::List { <ntvit_lexicon::list::List>::with_progress(a0, a1) }
fn ntvit_lexicon_list_List_3<'this, 'own, S: std::marker::Send, R: std::marker::Send, E: std::convert::From<ntvit_lexicon::files::ReadError> + std::marker::Send>(a0: ntvit_lexicon::list::List, a1: &'_ mut (std::vec::Vec<S>), a2: impl std::ops::Fn() -> S + std::marker::Sync, a3: impl std::ops::Fn(&'_ mut (S), &'_ mut (ntvit_lexicon::list::Batch<'_>)) -> R + std::marker::Sync, a4: impl std::ops::FnMut(R) -> std::result::Result<(), E> + std::marker::Send) -> std::result::Result<ntvit_lexicon::list::Summary, E> { <ntvit_lexicon::list::List>::process(a0, a1, a2, a3, a4) }
fn ntvit_lexicon_list_List_4<'own, >(a: ntvit_lexicon::list::List) -> impl std::marker::Send + std::marker::Unpin { a }
fn ntvit_lexicon_list_Options_0<>(a: &ntvit_lexicon::list::Options<>) { match a { ntvit_lexicon::list::Options { delimiter: fdelimiter, encoding: fencoding, sheet: fsheet, header: fheader, columns: fcolumns, .. } => { let _: &std::option::Option<u8> = fdelimiter; let _: &std::option::Option<ntvit_lexicon::files::Encoding> = fencoding; let _: &std::option::Option<std::string::String> = fsheet; let _: &std::option::Option<bool> = fheader; let _: &std::option::Option<ntvit_lexicon::list::Columns> = fcolumns; } } }
fn ntvit_lexicon_list_Options_1<'this, 'own>(a0: u8) -> bool { <ntvit_lexicon::list::Options>::is_delimiter(a0) }
fn ntvit_lexicon_list_Options_2<'own, >(a: ntvit_lexicon::list::Options) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn ntvit_lexicon_list_BadRow_0<>(a: &ntvit_lexicon::list::BadRow<>) { match a { ntvit_lexicon::list::BadRow { line: fline, fault: ffault, .. } => { let _: &u64 = fline; let _: &ntvit_lexicon::list::Fault = ffault; } } }
fn ntvit_lexicon_list_BadRow_1<'own, >(a: ntvit_lexicon::list::BadRow) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_list_Batch_0<'a>(a: &ntvit_lexicon::list::Batch<'a>) { match a { ntvit_lexicon::list::Batch { rows: frows, .. } => { let _: &&'a ([ntvit_lexicon::list::Row<'a>]) = frows; } } }
fn ntvit_lexicon_list_Batch_1<'this, 'own>(a0: &'this mut (ntvit_lexicon::list::Batch<'own>), a1: &'_ (ntvit_lexicon::list::Row<'_>), a2: impl std::fmt::Display) { <ntvit_lexicon::list::Batch<'own>>::reject(a0, a1, a2) }
fn ntvit_lexicon_list_Batch_2<'own, 'a>(a: ntvit_lexicon::list::Batch<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { a }
fn ntvit_lexicon_list_Fault_0<>(a: &ntvit_lexicon::list::Fault<>) { match a { ntvit_lexicon::list::Fault::Missing { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::Empty { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::Break { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::OpenQuote { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::ErrorValue { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::Damaged { 0: f0 } => { let _: &ntvit_lexicon::files::Encoding = f0; } ntvit_lexicon::list::Fault::Rejected { 0: f0 } => { let _: &std::string::String = f0; } _ => {} } }
fn ntvit_lexicon_list_Fault_1<'own, >(a: ntvit_lexicon::list::Fault) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn ntvit_lexicon_list_Row_0<'a>(a: &ntvit_lexicon::list::Row<'a>) { match a { ntvit_lexicon::list::Row { line: fline, inflected: finflected, lemma: flemma, tags: ftags, .. } => { let _: &u64 = fline; let _: &&'a (str) = finflected; let _: &&'a (str) = flemma; let _: &ntvit_lexicon::list::Tags<'a> = ftags; } } }
fn ntvit_lexicon_list_Row_1<'this, 'own, 'a>(a0: u64, a1: &'a (str), a2: &'a (str)) -> ntvit_lexicon::list::Row<'a> { <ntvit_lexicon::list::Row<'a>>::new(a0, a1, a2) }
fn ntvit_lexicon_list_Row_2<'own, 'a>(a: ntvit_lexicon::list::Row<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug { a }
fn ntvit_lexicon_list_Tags_0<'a>(a: &ntvit_lexicon::list::Tags<'a>) { match a { ntvit_lexicon::list::Tags { .. } => {  } } }
fn ntvit_lexicon_list_Tags_1<'this, 'own, 'a>(a0: &'a (str)) -> ntvit_lexicon::list::Tags<'a> { <ntvit_lexicon::list::Tags<'a>>::new(a0) }
fn ntvit_lexicon_list_Tags_2<'own, 'a>(a: ntvit_lexicon::list::Tags<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::iter::Iterator { a }
fn ntvit_lexicon_list_Tags_3<'own, 'a>(a: ntvit_lexicon::list::Tags<'own>) -> impl std::fmt::Display { a }
fn ntvit_lexicon_list_Sample_0<>(a: &ntvit_lexicon::list::Sample<>) { match a { ntvit_lexicon::list::Sample { .. } => {  } } }
fn ntvit_lexicon_list_Sample_1<'this, 'own>(a0: usize) -> ntvit_lexicon::list::Sample { <ntvit_lexicon::list::Sample>::new(a0) }
fn ntvit_lexicon_list_Sample_2<'this, 'own>(a0: &'this mut (ntvit_lexicon::list::Sample), a1: [&'_ (str); 3]) { <ntvit_lexicon::list::Sample>::add(a0, a1) }
fn ntvit_lexicon_list_Sample_3<'this, 'own>(a0: ntvit_lexicon::list::Sample, a1: ntvit_lexicon::list::Sample) -> ntvit_lexicon::list::Sample { <ntvit_lexicon::list::Sample>::merge(a0, a1) }
fn ntvit_lexicon_list_Sample_4<'this, 'own>(a0: ntvit_lexicon::list::Sample) -> std::vec::Vec<[std::string::String; 3]> { <ntvit_lexicon::list::Sample>::into_rows(a0) }
fn ntvit_lexicon_list_Sample_5<'own, >(a: ntvit_lexicon::list::Sample) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_list_Converted_0<>(a: &ntvit_lexicon::list::Converted<>) { match a { ntvit_lexicon::list::Converted { line: fline, into: finto, text: ftext, .. } => { let _: &u64 = fline; let _: &&'static (str) = finto; let _: &std::string::String = ftext; } } }
fn ntvit_lexicon_list_Converted_1<'own, >(a: ntvit_lexicon::list::Converted) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn ntvit_lexicon_list_Format_0<>(a: &ntvit_lexicon::list::Format<>) { match a { ntvit_lexicon::list::Format::Text { delimiter: fdelimiter, encoding: fencoding, guess: fguess, gzipped: fgzipped, .. } => { let _: &u8 = fdelimiter; let _: &ntvit_lexicon::files::Encoding = fencoding; let _: &std::option::Option<ntvit_lexicon::files::GuessedEncoding> = fguess; let _: &bool = fgzipped; } ntvit_lexicon::list::Format::Workbook { sheet: fsheet, unread: funread, converted: fconverted, .. } => { let _: &std::string::String = fsheet; let _: &std::vec::Vec<std::string::String> = funread; let _: &ntvit_lexicon::list::Listed<ntvit_lexicon::list::Converted> = fconverted; } _ => {} } }
fn ntvit_lexicon_list_Format_1<'own, >(a: ntvit_lexicon::list::Format) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn ntvit_lexicon_list_Listed_0<T: >(a: &ntvit_lexicon::list::Listed<T>) { match a { ntvit_lexicon::list::Listed { first: ffirst, total: ftotal } => { let _: &std::vec::Vec<T> = ffirst; let _: &u64 = ftotal; } } }
fn ntvit_lexicon_list_Listed_1<'this, 'own, T: >(a0: &'this mut (ntvit_lexicon::list::Listed<T>), a1: impl std::ops::FnOnce() -> T) { <ntvit_lexicon::list::Listed<T>>::push_with(a0, a1) }
fn ntvit_lexicon_list_Listed_2<'this, 'own, T: >(a0: &'this mut (ntvit_lexicon::list::Listed<T>), a1: ntvit_lexicon::list::Listed<T>) { <ntvit_lexicon::list::Listed<T>>::append(a0, a1) }
fn ntvit_lexicon_list_Listed_3<'own, T: std::marker::Send>(a: ntvit_lexicon::list::Listed<T>) -> impl std::marker::Send { a }
fn ntvit_lexicon_list_Listed_4<'own, T: std::marker::Sync>(a: ntvit_lexicon::list::Listed<T>) -> impl std::marker::Sync { a }
fn ntvit_lexicon_list_Listed_5<'own, T: std::marker::Unpin>(a: ntvit_lexicon::list::Listed<T>) -> impl std::marker::Unpin { a }
fn ntvit_lexicon_list_Listed_6<'own, T: std::panic::UnwindSafe>(a: ntvit_lexicon::list::Listed<T>) -> impl std::panic::UnwindSafe { a }
fn ntvit_lexicon_list_Listed_7<'own, T: std::panic::RefUnwindSafe>(a: ntvit_lexicon::list::Listed<T>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_lexicon_list_Listed_8<'own, T: std::clone::Clone>(a: ntvit_lexicon::list::Listed<T>) -> impl std::clone::Clone { a }
fn ntvit_lexicon_list_Listed_9<'own, T: std::fmt::Debug>(a: ntvit_lexicon::list::Listed<T>) -> impl std::fmt::Debug { a }
fn ntvit_lexicon_list_Listed_10<'own, T: >(a: ntvit_lexicon::list::Listed<T>) -> impl std::default::Default + std::iter::Extend<T> { a }
fn ntvit_lexicon_list_Summary_0<>(a: &ntvit_lexicon::list::Summary<>) { match a { ntvit_lexicon::list::Summary { name: fname, format: fformat, layout: flayout, pairs: fpairs, first_pair: ffirst_pair, bad: fbad, wide: fwide, looks_swapped: flooks_swapped, .. } => { let _: &std::string::String = fname; let _: &ntvit_lexicon::list::Format = fformat; let _: &ntvit_lexicon::list::Layout = flayout; let _: &u64 = fpairs; let _: &std::option::Option<(std::string::String,std::string::String,)> = ffirst_pair; let _: &ntvit_lexicon::list::Listed<ntvit_lexicon::list::BadRow> = fbad; let _: &ntvit_lexicon::list::Listed<u64> = fwide; let _: &bool = flooks_swapped; } } }
fn ntvit_lexicon_list_Summary_1<'own, >(a: ntvit_lexicon::list::Summary) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn ntvit_lexicon_report_Block_0<>(a: &ntvit_lexicon::report::Block<>) { match a { ntvit_lexicon::report::Block { .. } => {  } } }
fn ntvit_lexicon_report_Block_1<'this, 'own>(a0: &'_ ([ntvit_lexicon::list::Row<'_>]), a1: &'_ (align::Aligner), a2: &'_ mut (align::Workspace), a3: impl std::ops::FnMut(&'_ (ntvit_lexicon::list::Row<'_>), align::AlignError)) -> ntvit_lexicon::report::Block { <ntvit_lexicon::report::Block>::of(a0, a1, a2, a3) }
fn ntvit_lexicon_report_Block_2<'own, >(a: ntvit_lexicon::report::Block) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::default::Default { a }
fn ntvit_lexicon_report_Survey_0<>(a: &ntvit_lexicon::report::Survey<>) { match a { ntvit_lexicon::report::Survey { .. } => {  } } }
fn ntvit_lexicon_report_Survey_1<'this, 'own>(a0: &'this mut (ntvit_lexicon::report::Survey), a1: &'_ (str), a2: ntvit_lexicon::report::Block) { <ntvit_lexicon::report::Survey>::add(a0, a1, a2) }
fn ntvit_lexicon_report_Survey_2<'this, 'own>(a0: ntvit_lexicon::report::Survey) -> ntvit_lexicon::report::Report { <ntvit_lexicon::report::Survey>::report(a0) }
fn ntvit_lexicon_report_Survey_3<'own, >(a: ntvit_lexicon::report::Survey) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::default::Default { a }
fn ntvit_lexicon_report_Kind_0<>(a: &ntvit_lexicon::report::Kind<>) { match a { ntvit_lexicon::report::Kind::Unrelated { .. } => {} ntvit_lexicon::report::Kind::Typo { .. } => {} ntvit_lexicon::report::Kind::Reversed { .. } => {} ntvit_lexicon::report::Kind::MixedScripts { .. } => {} ntvit_lexicon::report::Kind::Invisible { .. } => {} ntvit_lexicon::report::Kind::Chained { .. } => {} _ => {} } }
fn ntvit_lexicon_report_Kind_1<>() { let _: &'_ ([ntvit_lexicon::report::Kind]) = <ntvit_lexicon::report::Kind>::ALL; }
fn ntvit_lexicon_report_Kind_2<'this, 'own>(a0: ntvit_lexicon::report::Kind) -> &'static (str) { <ntvit_lexicon::report::Kind>::name(a0) }
fn ntvit_lexicon_report_Kind_3<'own, >(a: ntvit_lexicon::report::Kind) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_report_Report_0<>(a: &ntvit_lexicon::report::Report<>) { match a { ntvit_lexicon::report::Report { .. } => {  } } }
fn ntvit_lexicon_report_Report_1<'this, 'own>(a0: &'this (ntvit_lexicon::report::Report)) -> impl std::iter::ExactSizeIterator<Item = ntvit_lexicon::report::Suspect<'this>> { <ntvit_lexicon::report::Report>::suspects(a0) }
fn ntvit_lexicon_report_Report_2<'this, 'own>(a0: &'this (ntvit_lexicon::report::Report), a1: &'_ (align::Aligner), a2: &'_ ([std::string::String])) -> std::string::String { <ntvit_lexicon::report::Report>::page(a0, a1, a2) }
fn ntvit_lexicon_report_Report_3<'own, >(a: ntvit_lexicon::report::Report) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_report_Suspect_0<'r>(a: &ntvit_lexicon::report::Suspect<'r>) { match a { ntvit_lexicon::report::Suspect { list: flist, line: fline, inflected: finflected, lemma: flemma, reasons: freasons, .. } => { let _: &&'r (str) = flist; let _: &u64 = fline; let _: &&'r (str) = finflected; let _: &&'r (str) = flemma; let _: &&'r ([(ntvit_lexicon::report::Kind,std::string::String,)]) = freasons; } } }
fn ntvit_lexicon_report_Suspect_1<'own, 'r>(a: ntvit_lexicon::report::Suspect<'r>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn use_518<>(a: &ntvit_core::SearchError<>) { match a { ntvit_core::SearchError::InputCount { expected: fexpected, found: ffound } => { let _: &usize = fexpected; let _: &usize = ffound; } ntvit_core::SearchError::OverLimit { 0: f0 } => { let _: &usize = f0; } ntvit_core::SearchError::UnstableWeights { .. } => {} ntvit_core::SearchError::OutOfMemory { .. } => {} _ => {} } }
fn use_519<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Searcher<W>), a1: &'_ ([&'_ ([ntvit_core::Symbol])]), a2: impl std::ops::FnMut(ntvit_core::StateId, &'_ ([u32])) -> W) -> std::result::Result<std::option::Option<ntvit_core::Path<W>>, ntvit_core::SearchError> { <ntvit_core::Searcher<W>>::best_path_with_bound(a0, a1, a2) }
fn use_520<>(a: &ntvit_text::notation::Labels<>) { match a { ntvit_text::notation::Labels::Symbols { .. } => {} ntvit_text::notation::Labels::Strings { .. } => {} _ => {} } }
fn use_521<>() { let _: &'_ ([ntvit_text::notation::Labels]) = <ntvit_text::notation::Labels>::ALL; }
fn use_522<'this, 'own>(a0: ntvit_text::notation::Labels) -> &'static (str) { <ntvit_text::notation::Labels>::name(a0) }
fn use_523<'own, >(a: ntvit_text::notation::Labels) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_524<>(a: &ntvit_text::Segmentation<>) { match a { ntvit_text::Segmentation::Graphemes { .. } => {} ntvit_text::Segmentation::Chars { .. } => {} ntvit_text::Segmentation::Spaces { .. } => {} ntvit_text::Segmentation::Ipa { .. } => {} _ => {} } }
fn use_525<'this, 'own>(a0: &'this (align::Aligner), a1: &'_ ([&'_ (str)])) -> std::result::Result<align::Stack, align::AlignError> { <align::Aligner>::align_set(a0, a1) }
fn use_526<'this, 'own>(a0: &'this (align::Aligner), a1: &'_ ([&'_ (str)]), a2: align::Wanted, a3: impl std::ops::FnMut(align::Stack) -> std::ops::ControlFlow<()>) -> std::result::Result<(), align::AlignError> { <align::Aligner>::visit_set(a0, a1, a2, a3) }
fn use_527<'own, >(a: align::Cost) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash + std::fmt::Display + std::str::FromStr + std::convert::TryFrom<f64> { a }
fn use_528<'own, >(a: f64) -> impl std::convert::From<align::Cost> { a }
fn use_529<>(a: &align::AlignError<>) { match a { align::AlignError::NotPermitted { .. } => {} align::AlignError::TooLong { length: flength, limit: flimit } => { let _: &usize = flength; let _: &usize = flimit; } align::AlignError::TooLargeToDraw { 0: f0 } => { let _: &usize = f0; } align::AlignError::LineBreak { .. } => {} align::AlignError::CostOverflow { .. } => {} align::AlignError::OnlyForPairs { .. } => {} align::AlignError::Search { 0: f0 } => { let _: &ntvit_core::SearchError = f0; } _ => {} } }
fn use_530<'this, 'own>(a0: &'this (align::EditModel)) -> align::Filter { <align::EditModel>::filter(a0) }
fn use_531<'this, 'own>(a0: &'this (align::EditModel)) -> ntvit_text::Spelling { <align::EditModel>::spelling(a0) }
fn use_532<'own, >(a: align::EditModel) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::convert::From<align::Model> + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn use_533<>(a: &align::Model<>) { match a { align::Model::Paper { .. } => {} align::Model::Stems { .. } => {} align::Model::Sounds { .. } => {} _ => {} } }
fn use_534<>() { let _: &'_ ([align::Model]) = <align::Model>::ALL; }
fn use_535<'this, 'own>(a0: align::Model) -> &'static (str) { <align::Model>::name(a0) }
fn use_536<'this, 'own>(a0: align::Model) -> ntvit_text::Spelling { <align::Model>::spelling(a0) }
fn use_537<'own, >(a: align::Model) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn use_538<'own, >(a: align::EditModel) -> impl std::convert::From<align::Model> { a }
fn use_539<>(a: &align::Stack<>) { match a { align::Stack { rows: frows, cost: fcost, is_proven_best: fis_proven_best, .. } => { let _: &std::vec::Vec<std::vec::Vec<std::option::Option<std::string::String>>> = frows; let _: &align::Cost = fcost; let _: &bool = fis_proven_best; } } }
fn use_540<>(a: &ntvit_lexicon::dictionary::DictionaryError<>) { match a { ntvit_lexicon::dictionary::DictionaryError::Io { 0: f0 } => { let _: &std::io::Error = f0; } ntvit_lexicon::dictionary::DictionaryError::Foreign { .. } => {} ntvit_lexicon::dictionary::DictionaryError::NewerVersion { 0: f0 } => { let _: &u32 = f0; } ntvit_lexicon::dictionary::DictionaryError::CutShort { .. } => {} ntvit_lexicon::dictionary::DictionaryError::Damaged { .. } => {} ntvit_lexicon::dictionary::DictionaryError::TooLarge { .. } => {} ntvit_lexicon::dictionary::DictionaryError::NothingToLearn { .. } => {} ntvit_lexicon::dictionary::DictionaryError::NoTags { .. } => {} _ => {} } }
fn use_541<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> std::result::Result<ntvit_lexicon::dictionary::Dictionary, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::with_index(a0) }
fn use_542<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> bool { <ntvit_lexicon::dictionary::Dictionary>::has_index(a0) }
fn use_543<>(a: &ntvit_lexicon::dictionary::Answers<>) { match a { ntvit_lexicon::dictionary::Answers { .. } => {  } } }
fn use_544<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Answers), a1: usize) -> impl std::iter::ExactSizeIterator<Item = &'this (str)> + std::clone::Clone { <ntvit_lexicon::dictionary::Answers>::get(a0, a1) }
fn use_545<'own, >(a: ntvit_lexicon::dictionary::Answers) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn use_546<'this, 'own>(a0: &'this mut (ntvit_lexicon::dictionary::Lookup<'own>), a1: &'_ ([impl std::convert::AsRef<str>]), a2: &'_ mut (ntvit_lexicon::dictionary::Answers)) -> std::result::Result<(), ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Lookup<'own>>::find_many(a0, a1, a2) }
fn use_547<'own, >(a: ntvit_lexicon::export::Inexpressible) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::error::Error + std::fmt::Display { a }
fn use_548<'a>(a: &ntvit_lexicon::export::table::Value<'a>) { match a { ntvit_lexicon::export::table::Value::Text { 0: f0 } => { let _: &&'a (str) = f0; } ntvit_lexicon::export::table::Value::Number { 0: f0 } => { let _: &&'a (str) = f0; } ntvit_lexicon::export::table::Value::Truth { 0: f0 } => { let _: &bool = f0; } _ => {} } }
fn use_549<>(a: &ntvit_lexicon::export::Target<>) { match a { ntvit_lexicon::export::Target::Foma { .. } => {} ntvit_lexicon::export::Target::Hfst { .. } => {} ntvit_lexicon::export::Target::OpenFst { .. } => {} ntvit_lexicon::export::Target::Lttoolbox { .. } => {} ntvit_lexicon::export::Target::Lexc { .. } => {} ntvit_lexicon::export::Target::Dot { .. } => {} ntvit_lexicon::export::Target::Tsv { .. } => {} ntvit_lexicon::export::Target::Csv { .. } => {} ntvit_lexicon::export::Target::Xlsx { .. } => {} ntvit_lexicon::export::Target::Morfologik { .. } => {} ntvit_lexicon::export::Target::StemmerOverride { .. } => {} ntvit_lexicon::export::Target::Spacy { .. } => {} _ => {} } }
fn use_550<'this, 'own>(a0: ntvit_lexicon::export::Target, a1: &'_ (std::path::Path)) -> std::option::Option<std::path::PathBuf> { <ntvit_lexicon::export::Target>::companion(a0, a1) }
fn use_551<'this, 'own>(a0: ntvit_lexicon::export::Target) -> bool { <ntvit_lexicon::export::Target>::is_weighted(a0) }
fn use_552<>(a: &ntvit_lexicon::export::Warning<>) { match a { ntvit_lexicon::export::Warning::Skipped { pairs: fpairs, first: ffirst, .. } => { let _: &u64 = fpairs; let _: &ntvit_lexicon::export::Inexpressible = ffirst; } ntvit_lexicon::export::Warning::Ambiguous { words: fwords, word: fword, kept: fkept, by_count: fby_count, invert: finvert, .. } => { let _: &u64 = fwords; let _: &std::string::String = fword; let _: &std::string::String = fkept; let _: &bool = fby_count; let _: &bool = finvert; } ntvit_lexicon::export::Warning::TagsSpelledOut { tag: ftag, reason: freason, .. } => { let _: &std::string::String = ftag; let _: &&'static (str) = freason; } _ => {} } }
fn use_553<'own, >(a: ntvit_lexicon::export::Warning) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::fmt::Display { a }
fn use_554<'this, 'own, 'a>(a0: &'this (ntvit_lexicon::export::Export<'a>)) -> &'this ([ntvit_lexicon::export::Warning]) { <ntvit_lexicon::export::Export<'a>>::warnings(a0) }
fn use_555<'this, 'own, 'a>(a0: &'this (ntvit_lexicon::export::Export<'a>), a1: &'_ mut (impl std::io::Write)) -> std::io::Result<()> { <ntvit_lexicon::export::Export<'a>>::write_companion(a0, a1) }
fn use_556<'own, 'a>(a: ntvit_lexicon::export::Export<'own>) -> impl std::fmt::Debug { a }
fn use_557<>(a: &ntvit_lexicon::report::Kind<>) { match a { ntvit_lexicon::report::Kind::Unrelated { .. } => {} ntvit_lexicon::report::Kind::Typo { .. } => {} ntvit_lexicon::report::Kind::Reversed { .. } => {} ntvit_lexicon::report::Kind::MixedScripts { .. } => {} ntvit_lexicon::report::Kind::Invisible { .. } => {} ntvit_lexicon::report::Kind::Chained { .. } => {} ntvit_lexicon::report::Kind::WrongLemma { .. } => {} ntvit_lexicon::report::Kind::WrongTags { .. } => {} _ => {} } }
fn use_558<'r>(a: &ntvit_lexicon::report::Suspect<'r>) { match a { ntvit_lexicon::report::Suspect { list: flist, line: fline, inflected: finflected, lemma: flemma, tags: ftags, reasons: freasons, .. } => { let _: &&'r (str) = flist; let _: &u64 = fline; let _: &&'r (str) = finflected; let _: &&'r (str) = flemma; let _: &&'r (str) = ftags; let _: &&'r ([(ntvit_lexicon::report::Kind,std::string::String,)]) = freasons; } } }
fn use_559<>() { let _: ntvit_lexicon::files::Encoding = <ntvit_lexicon::files::Encoding>::UTF_8; }
fn use_560<'own, >(a: ntvit_lexicon::files::GuessedEncoding) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::fmt::Display { a }
fn use_561<>(a: &ntvit_lexicon::files::ReadErrorKind<>) { match a { ntvit_lexicon::files::ReadErrorKind::Io { 0: f0 } => { let _: &std::io::Error = f0; } ntvit_lexicon::files::ReadErrorKind::Gzip { 0: f0 } => { let _: &std::io::Error = f0; } ntvit_lexicon::files::ReadErrorKind::Foreign { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::files::ReadErrorKind::NotText { .. } => {} ntvit_lexicon::files::ReadErrorKind::Damaged { 0: f0 } => { let _: &ntvit_lexicon::files::Encoding = f0; } ntvit_lexicon::files::ReadErrorKind::MixedEncodings { .. } => {} ntvit_lexicon::files::ReadErrorKind::LineTooLong { .. } => {} ntvit_lexicon::files::ReadErrorKind::TooLarge { .. } => {} ntvit_lexicon::files::ReadErrorKind::UnpacksTooLarge { .. } => {} ntvit_lexicon::files::ReadErrorKind::NoSeparator { .. } => {} ntvit_lexicon::files::ReadErrorKind::Malformed { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::files::ReadErrorKind::NoColumns { 0: f0 } => { let _: &std::string::String = f0; } ntvit_lexicon::files::ReadErrorKind::NoSuchColumn { wanted: fwanted, present: fpresent, .. } => { let _: &std::string::String = fwanted; let _: &std::vec::Vec<std::string::String> = fpresent; } ntvit_lexicon::files::ReadErrorKind::UnusableColumns { .. } => {} ntvit_lexicon::files::ReadErrorKind::Workbook { 0: f0 } => { let _: &std::string::String = f0; } ntvit_lexicon::files::ReadErrorKind::NoSuchSheet { wanted: fwanted, present: fpresent } => { let _: &std::string::String = fwanted; let _: &std::vec::Vec<std::string::String> = fpresent; } _ => {} } }
fn use_562<'own, >(a: ntvit_lexicon::list::Roles) -> impl std::convert::From<ntvit_lexicon::list::Columns> { a }
fn use_563<'own, >(a: ntvit_lexicon::list::Selection) -> impl std::convert::From<ntvit_lexicon::list::Columns> { a }
fn use_564<>(a: &ntvit_lexicon::list::Role<>) { match a { ntvit_lexicon::list::Role::Inflected { .. } => {} ntvit_lexicon::list::Role::Lemma { .. } => {} ntvit_lexicon::list::Role::Tags { .. } => {} ntvit_lexicon::list::Role::Count { .. } => {} ntvit_lexicon::list::Role::Ignored { .. } => {} _ => {} } }
fn use_565<'this, 'own>(a0: ntvit_lexicon::list::Role) -> &'static (str) { <ntvit_lexicon::list::Role>::name(a0) }
fn use_566<'own, >(a: ntvit_lexicon::list::Role) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_567<>(a: &ntvit_lexicon::list::Roles<>) { match a { ntvit_lexicon::list::Roles { .. } => {  } } }
fn use_568<'this, 'own>(a0: &'this (ntvit_lexicon::list::Roles), a1: usize) -> ntvit_lexicon::list::Role { <ntvit_lexicon::list::Roles>::of(a0, a1) }
fn use_569<'this, 'own>(a0: &'this (ntvit_lexicon::list::Roles), a1: ntvit_lexicon::list::Role) -> impl std::iter::Iterator<Item = usize> { <ntvit_lexicon::list::Roles>::columns(a0, a1) }
fn use_570<'own, >(a: ntvit_lexicon::list::Roles) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::convert::From<ntvit_lexicon::list::Columns> + std::fmt::Display { a }
fn use_571<>(a: &ntvit_lexicon::list::ColumnContent<>) { match a { ntvit_lexicon::list::ColumnContent::Numbers { .. } => {} ntvit_lexicon::list::ColumnContent::Tags { .. } => {} ntvit_lexicon::list::ColumnContent::Phrases { .. } => {} _ => {} } }
fn use_572<'own, >(a: ntvit_lexicon::list::ColumnContent) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::fmt::Display { a }
fn use_573<>(a: &ntvit_lexicon::list::Layout<>) { match a { ntvit_lexicon::list::Layout { syntax: fsyntax, columns: fcolumns, roles: froles, header: fheader, named: fnamed, ignored: fignored, doubtful_header: fdoubtful_header, .. } => { let _: &ntvit_lexicon::list::Syntax = fsyntax; let _: &ntvit_lexicon::list::Columns = fcolumns; let _: &std::option::Option<ntvit_lexicon::list::Roles> = froles; let _: &std::option::Option<u64> = fheader; let _: &std::option::Option<ntvit_lexicon::list::Columns> = fnamed; let _: &std::vec::Vec<(usize,std::string::String,)> = fignored; let _: &std::option::Option<u64> = fdoubtful_header; } } }
fn use_574<>(a: &ntvit_lexicon::list::RowNote<>) { match a { ntvit_lexicon::list::RowNote::Comment { .. } => {} ntvit_lexicon::list::RowNote::DoubtfulComment { .. } => {} ntvit_lexicon::list::RowNote::RepeatedHeader { .. } => {} ntvit_lexicon::list::RowNote::AboveHeader { .. } => {} ntvit_lexicon::list::RowNote::SplitCell { .. } => {} ntvit_lexicon::list::RowNote::UnsplitCell { .. } => {} ntvit_lexicon::list::RowNote::SameAsForm { .. } => {} ntvit_lexicon::list::RowNote::DoubtfulSameAsForm { .. } => {} ntvit_lexicon::list::RowNote::AttachedTags { .. } => {} ntvit_lexicon::list::RowNote::UnlikeCell { .. } => {} ntvit_lexicon::list::RowNote::NoForms { .. } => {} ntvit_lexicon::list::RowNote::DoubtfulApostrophe { .. } => {} ntvit_lexicon::list::RowNote::UnknownKey { .. } => {} ntvit_lexicon::list::RowNote::UnreadCount { .. } => {} ntvit_lexicon::list::RowNote::RowsInQuotes { .. } => {} ntvit_lexicon::list::RowNote::NoLemma { .. } => {} ntvit_lexicon::list::RowNote::NotAWord { .. } => {} ntvit_lexicon::list::RowNote::HiddenRow { .. } => {} ntvit_lexicon::list::RowNote::FormulaWithoutValue { .. } => {} _ => {} } }
fn use_575<'own, >(a: ntvit_lexicon::list::RowNote) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::fmt::Display { a }
fn use_576<>(a: &ntvit_lexicon::list::Options<>) { match a { ntvit_lexicon::list::Options { delimiter: fdelimiter, encoding: fencoding, sheet: fsheet, header: fheader, columns: fcolumns, selection: fselection, syntax: fsyntax, fill_down: ffill_down, .. } => { let _: &std::option::Option<u8> = fdelimiter; let _: &std::option::Option<ntvit_lexicon::files::Encoding> = fencoding; let _: &std::option::Option<std::string::String> = fsheet; let _: &std::option::Option<bool> = fheader; let _: &std::option::Option<ntvit_lexicon::list::Columns> = fcolumns; let _: &std::option::Option<ntvit_lexicon::list::Selection> = fselection; let _: &std::option::Option<ntvit_lexicon::list::Syntax> = fsyntax; let _: &bool = ffill_down; } } }
fn use_577<'this, 'own, T: std::error::Error + 'static>(a0: &'this (ntvit_lexicon::list::BadRow)) -> std::option::Option<&'this (T)> { <ntvit_lexicon::list::BadRow>::cause(a0) }
fn use_578<>(a: &ntvit_lexicon::list::Fault<>) { match a { ntvit_lexicon::list::Fault::Missing { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::Empty { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::Break { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::OpenQuote { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::ErrorValue { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::Damaged { 0: f0 } => { let _: &ntvit_lexicon::files::Encoding = f0; } ntvit_lexicon::list::Fault::RunawayQuote { 0: f0 } => { let _: &u64 = f0; } ntvit_lexicon::list::Fault::Swallowed { 0: f0 } => { let _: &u64 = f0; } ntvit_lexicon::list::Fault::OtherHeader { .. } => {} ntvit_lexicon::list::Fault::Nested { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::NotACount { .. } => {} ntvit_lexicon::list::Fault::TooManyForms { .. } => {} ntvit_lexicon::list::Fault::Expected { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::Rejected { 0: f0 } => { let _: &std::string::String = f0; } _ => {} } }
fn use_579<'a>(a: &ntvit_lexicon::list::Row<'a>) { match a { ntvit_lexicon::list::Row { line: fline, inflected: finflected, lemma: flemma, tags: ftags, count: fcount, .. } => { let _: &u64 = fline; let _: &&'a (str) = finflected; let _: &&'a (str) = flemma; let _: &ntvit_lexicon::list::Tags<'a> = ftags; let _: &std::option::Option<u64> = fcount; } } }
fn use_580<>(a: &ntvit_lexicon::list::Selection<>) { match a { ntvit_lexicon::list::Selection { .. } => {  } } }
fn use_581<'own, >(a: ntvit_lexicon::list::Selection) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::convert::From<ntvit_lexicon::list::Columns> + std::str::FromStr { a }
fn use_582<>(a: &ntvit_lexicon::list::Format<>) { match a { ntvit_lexicon::list::Format::Text { delimiter: fdelimiter, encoding: fencoding, guess: fguess, gzipped: fgzipped, .. } => { let _: &u8 = fdelimiter; let _: &ntvit_lexicon::files::Encoding = fencoding; let _: &std::option::Option<ntvit_lexicon::files::GuessedEncoding> = fguess; let _: &bool = fgzipped; } ntvit_lexicon::list::Format::Structured { encoding: fencoding, guess: fguess, gzipped: fgzipped, .. } => { let _: &ntvit_lexicon::files::Encoding = fencoding; let _: &std::option::Option<ntvit_lexicon::files::GuessedEncoding> = fguess; let _: &bool = fgzipped; } ntvit_lexicon::list::Format::Workbook { sheet: fsheet, unread: funread, converted: fconverted, .. } => { let _: &std::string::String = fsheet; let _: &std::vec::Vec<std::string::String> = funread; let _: &ntvit_lexicon::list::Listed<ntvit_lexicon::list::Converted> = fconverted; } ntvit_lexicon::list::Format::Memory { .. } => {} _ => {} } }
fn use_583<'this, 'own>(a0: &'this (ntvit_lexicon::list::Summary)) -> std::vec::Vec<ntvit_lexicon::list::Warning> { <ntvit_lexicon::list::Summary>::warnings(a0) }
fn use_584<>(a: &ntvit_lexicon::list::Syntax<>) { match a { ntvit_lexicon::list::Syntax::Table { .. } => {} ntvit_lexicon::list::Syntax::Tagged { .. } => {} ntvit_lexicon::list::Syntax::Spaces { .. } => {} ntvit_lexicon::list::Syntax::Phones { .. } => {} ntvit_lexicon::list::Syntax::UniMorph { .. } => {} ntvit_lexicon::list::Syntax::Conllu { .. } => {} ntvit_lexicon::list::Syntax::Arrows { .. } => {} ntvit_lexicon::list::Syntax::Rules { .. } => {} ntvit_lexicon::list::Syntax::Dela { .. } => {} ntvit_lexicon::list::Syntax::LtExpand { .. } => {} ntvit_lexicon::list::Syntax::Hfst { .. } => {} ntvit_lexicon::list::Syntax::Foma { .. } => {} ntvit_lexicon::list::Syntax::Json { .. } => {} ntvit_lexicon::list::Syntax::JsonLines { .. } => {} ntvit_lexicon::list::Syntax::Wiktextract { .. } => {} ntvit_lexicon::list::Syntax::Dictionary { .. } => {} _ => {} } }
fn use_585<>() { let _: &'_ ([ntvit_lexicon::list::Syntax]) = <ntvit_lexicon::list::Syntax>::ALL; }
fn use_586<'this, 'own>(a0: ntvit_lexicon::list::Syntax) -> &'static (str) { <ntvit_lexicon::list::Syntax>::name(a0) }
fn use_587<'own, >(a: ntvit_lexicon::list::Syntax) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + std::fmt::Display + std::str::FromStr { a }
fn use_588<>(a: &ntvit_lexicon::list::UnknownSyntax<>) { match a { ntvit_lexicon::list::UnknownSyntax { .. } => {} } }
fn use_589<'own, >(a: ntvit_lexicon::list::UnknownSyntax) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::error::Error + std::fmt::Display { a }
fn use_590<>(a: &ntvit_lexicon::list::Warning<>) { match a { ntvit_lexicon::list::Warning { file: ffile, line: fline, kind: fkind, .. } => { let _: &std::string::String = ffile; let _: &std::option::Option<u64> = fline; let _: &ntvit_lexicon::list::WarningKind = fkind; } } }
fn use_591<'own, >(a: ntvit_lexicon::list::Warning) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::fmt::Display { a }
fn use_592<>(a: &ntvit_lexicon::list::WarningKind<>) { match a { ntvit_lexicon::list::WarningKind::GuessedEncoding { 0: f0 } => { let _: &ntvit_lexicon::files::GuessedEncoding = f0; } ntvit_lexicon::list::WarningKind::Inferred { layout: flayout, first_pair: ffirst_pair, is_unsure: fis_unsure, .. } => { let _: &std::boxed::Box<ntvit_lexicon::list::Layout> = flayout; let _: &std::option::Option<(std::string::String,std::string::String,)> = ffirst_pair; let _: &bool = fis_unsure; } ntvit_lexicon::list::WarningKind::DoubtfulHeader { .. } => {} ntvit_lexicon::list::WarningKind::HeaderOverruled { named: fnamed, .. } => { let _: &ntvit_lexicon::list::Columns = fnamed; } ntvit_lexicon::list::WarningKind::Swapped { roles: froles, .. } => { let _: &ntvit_lexicon::list::Roles = froles; } ntvit_lexicon::list::WarningKind::NotWords { column: fcolumn, content: fcontent, .. } => { let _: &usize = fcolumn; let _: &ntvit_lexicon::list::ColumnContent = fcontent; } ntvit_lexicon::list::WarningKind::ExtraCells { count: fcount, .. } => { let _: &u64 = fcount; } ntvit_lexicon::list::WarningKind::Rows { note: fnote, count: fcount, .. } => { let _: &ntvit_lexicon::list::RowNote = fnote; let _: &u64 = fcount; } ntvit_lexicon::list::WarningKind::SheetsTogether { 0: f0 } => { let _: &std::vec::Vec<std::string::String> = f0; } ntvit_lexicon::list::WarningKind::UnreadSheets { 0: f0 } => { let _: &std::vec::Vec<std::string::String> = f0; } ntvit_lexicon::list::WarningKind::ConvertedCells { 0: f0 } => { let _: &ntvit_lexicon::list::Listed<ntvit_lexicon::list::Converted> = f0; } _ => {} } }
fn use_593<'own, >(a: ntvit_lexicon::list::WarningKind) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn use_594() { use ntvit::alignment::AlignError; }
fn use_595() { use ntvit::alignment::Cost; }
fn use_596() { use ntvit::alignment::Model; }
fn use_597() { use ntvit::alignment::ModelError; }
fn use_598() { use ntvit::alignment::ParseCostError; }
fn use_599() { use ntvit::alignment::Step; }
fn use_600() { use ntvit::alignment::Wanted; }
fn use_601<>(a: &ntvit::alignment::Aligner<>) { match a { ntvit::alignment::Aligner { .. } => {  } } }
fn use_602<'this, 'own>(a0: &'this (ntvit::alignment::Aligner), a1: &'_ (str), a2: &'_ (str)) -> ntvit::Result<ntvit::alignment::Alignment> { <ntvit::alignment::Aligner>::align(a0, a1, a2) }
fn use_603<'this, 'own>(a0: &'this (ntvit::alignment::Aligner), a1: &'_ (str), a2: &'_ (str), a3: usize) -> ntvit::Result<std::vec::Vec<ntvit::alignment::Alignment>> { <ntvit::alignment::Aligner>::nbest(a0, a1, a2, a3) }
fn use_604<'this, 'own>(a0: &'this (ntvit::alignment::Aligner), a1: &'_ (str), a2: &'_ (str), a3: align::Wanted, a4: impl std::ops::FnMut(ntvit::alignment::Alignment) -> std::ops::ControlFlow<()>) -> ntvit::Result<()> { <ntvit::alignment::Aligner>::visit(a0, a1, a2, a3, a4) }
fn use_605<'this, 'own>(a0: &'this (ntvit::alignment::Aligner), a1: &'_ (str), a2: &'_ (str)) -> ntvit::Result<std::string::String> { <ntvit::alignment::Aligner>::draw(a0, a1, a2) }
fn use_606<'this, 'own>(a0: &'this (ntvit::alignment::Aligner)) -> &'this ([ntvit::machine::Warning]) { <ntvit::alignment::Aligner>::warnings(a0) }
fn use_607<'this, 'own>(a0: &'this (ntvit::alignment::Aligner)) -> &'this (str) { <ntvit::alignment::Aligner>::gap(a0) }
fn use_608<'this, 'own>(a0: &'this (ntvit::alignment::Aligner)) -> ntvit_text::Spelling { <ntvit::alignment::Aligner>::spelling(a0) }
fn use_609<'this, 'own>() -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::Aligner>::builder() }
fn use_610<'this, 'own>(a0: &'this (ntvit::alignment::Aligner), a1: &'_ mut (ntvit::list::WordList)) -> ntvit::Result<std::vec::Vec<ntvit::alignment::Alignment>> { <ntvit::alignment::Aligner>::align_list(a0, a1) }
fn use_611<'this, 'own>(a0: &'this (ntvit::alignment::Aligner), a1: &'_ mut (ntvit::list::WordList), a2: ntvit_lexicon::export::table::Format, a3: impl std::io::Write + std::marker::Send) -> ntvit::Result<()> { <ntvit::alignment::Aligner>::write_table(a0, a1, a2, a3) }
fn use_612<'this, 'own>(a0: &'this (ntvit::alignment::Aligner), a1: &'_ ([impl std::convert::AsRef<str>])) -> ntvit::Result<ntvit::alignment::SetAlignment> { <ntvit::alignment::Aligner>::align_set(a0, a1) }
fn use_613<'this, 'own>(a0: &'this (ntvit::alignment::Aligner), a1: &'_ ([impl std::convert::AsRef<str>]), a2: usize) -> ntvit::Result<std::vec::Vec<ntvit::alignment::SetAlignment>> { <ntvit::alignment::Aligner>::nbest_set(a0, a1, a2) }
fn use_614<'this, 'own>(a0: &'this (ntvit::alignment::Aligner), a1: &'_ ([impl std::convert::AsRef<str>]), a2: align::Wanted, a3: impl std::ops::FnMut(ntvit::alignment::SetAlignment) -> std::ops::ControlFlow<()>) -> ntvit::Result<()> { <ntvit::alignment::Aligner>::visit_set(a0, a1, a2, a3) }
fn use_615<'this, 'own>(a0: &'this (ntvit::alignment::Aligner), a1: &'_ ([impl std::convert::AsRef<str>])) -> ntvit::Result<ntvit::machine::Machine> { <ntvit::alignment::Aligner>::machine_for(a0, a1) }
fn use_616<'this, 'own>(a0: &'this (ntvit::alignment::Aligner), a1: &'_ mut (ntvit::list::WordList), a2: std::option::Option<ntvit::alignment::Grouping>) -> ntvit::Result<(std::vec::Vec<ntvit::alignment::SetAlignment>,ntvit::alignment::SetsSummary,)> { <ntvit::alignment::Aligner>::align_sets(a0, a1, a2) }
fn use_617<'this, 'own>(a0: &'this (ntvit::alignment::Aligner), a1: &'_ mut (ntvit::list::WordList), a2: std::option::Option<ntvit::alignment::Grouping>, a3: ntvit_lexicon::export::table::Format, a4: impl std::io::Write) -> ntvit::Result<ntvit::alignment::SetsSummary> { <ntvit::alignment::Aligner>::write_sets_table(a0, a1, a2, a3, a4) }
fn use_618<'own, >(a: ntvit::alignment::Aligner) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + std::clone::Clone + std::fmt::Debug { a }
fn use_619<>(a: &ntvit::alignment::AlignerBuilder<>) { match a { ntvit::alignment::AlignerBuilder { .. } => {  } } }
fn use_620<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: align::Model) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::model(a0, a1) }
fn use_621<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: impl std::convert::AsRef<std::path::Path>) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::machine_file(a0, a1) }
fn use_622<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: impl std::convert::Into<f64>) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::insert(a0, a1) }
fn use_623<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: impl std::convert::Into<f64>) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::delete(a0, a1) }
fn use_624<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: impl std::convert::Into<f64>) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::substitute(a0, a1) }
fn use_625<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: &'_ (str)) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::forbid(a0, a1) }
fn use_626<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: &'_ (str)) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::require(a0, a1) }
fn use_627<'this, 'own>(a0: ntvit::alignment::AlignerBuilder) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::no_filter(a0) }
fn use_628<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: &'_ (str)) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::gap(a0, a1) }
fn use_629<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: ntvit_text::Normalization) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::normalization(a0, a1) }
fn use_630<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: ntvit_text::Segmentation, a2: ntvit_text::Segmentation) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::symbols(a0, a1, a2) }
fn use_631<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: ntvit_text::Spelling) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::spelling(a0, a1) }
fn use_632<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: usize) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::max_length(a0, a1) }
fn use_633<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: usize) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::max_nodes(a0, a1) }
fn use_634<'this, 'own>(a0: ntvit::alignment::AlignerBuilder, a1: ntvit_core::Engine) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::AlignerBuilder>::engine(a0, a1) }
fn use_635<'this, 'own>(a0: &'this (ntvit::alignment::AlignerBuilder)) -> ntvit::Result<ntvit::alignment::Aligner> { <ntvit::alignment::AlignerBuilder>::build(a0) }
fn use_636<'own, >(a: ntvit::alignment::AlignerBuilder) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn use_637<>(a: &ntvit::alignment::Grouping<>) { match a { ntvit::alignment::Grouping::Rows { .. } => {} ntvit::alignment::Grouping::Lemmas { .. } => {} _ => {} } }
fn use_638<>() { let _: &'_ ([ntvit::alignment::Grouping]) = <ntvit::alignment::Grouping>::ALL; }
fn use_639<'this, 'own>(a0: ntvit::alignment::Grouping) -> &'static (str) { <ntvit::alignment::Grouping>::name(a0) }
fn use_640<'own, >(a: ntvit::alignment::Grouping) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn use_641<>(a: &ntvit::alignment::SetsWarning<>) { match a { ntvit::alignment::SetsWarning::SkippedTitle { file: ffile, line: fline, text: ftext, .. } => { let _: &std::string::String = ffile; let _: &u64 = fline; let _: &std::string::String = ftext; } ntvit::alignment::SetsWarning::DoubtfulHeader { file: ffile, line: fline, text: ftext, .. } => { let _: &std::string::String = ffile; let _: &u64 = fline; let _: &std::string::String = ftext; } _ => {} } }
fn use_642<'own, >(a: ntvit::alignment::SetsWarning) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn use_643<>(a: &ntvit::alignment::LearnedModel<>) { match a { ntvit::alignment::LearnedModel { .. } => {  } } }
fn use_644<'this, 'own>(a0: &'this (ntvit::alignment::LearnedModel)) -> ntvit::alignment::AlignerBuilder { <ntvit::alignment::LearnedModel>::aligner(a0) }
fn use_645<'this, 'own>(a0: &'this (ntvit::alignment::LearnedModel)) -> ntvit_text::Spelling { <ntvit::alignment::LearnedModel>::spelling(a0) }
fn use_646<'this, 'own>(a0: &'this (ntvit::alignment::LearnedModel)) -> usize { <ntvit::alignment::LearnedModel>::pairs(a0) }
fn use_647<'this, 'own>(a0: &'this (ntvit::alignment::LearnedModel)) -> usize { <ntvit::alignment::LearnedModel>::left_out(a0) }
fn use_648<'this, 'own>(a0: &'this (ntvit::alignment::LearnedModel), a1: impl std::convert::AsRef<std::path::Path>) -> ntvit::Result<()> { <ntvit::alignment::LearnedModel>::save(a0, a1) }
fn use_649<'own, >(a: ntvit::alignment::LearnedModel) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::fmt::Display { a }
fn use_650<>(a: &ntvit::alignment::Learner<>) { match a { ntvit::alignment::Learner { .. } => {  } } }
fn use_651<>() { let _: usize = <ntvit::alignment::Learner>::MAX_WORD_LENGTH; }
fn use_652<'this, 'own>() -> ntvit::alignment::Learner { <ntvit::alignment::Learner>::new() }
fn use_653<'this, 'own>(a0: ntvit::alignment::Learner, a1: align::Model) -> ntvit::alignment::Learner { <ntvit::alignment::Learner>::model(a0, a1) }
fn use_654<'this, 'own>(a0: ntvit::alignment::Learner, a1: ntvit_text::Spelling) -> ntvit::alignment::Learner { <ntvit::alignment::Learner>::spelling(a0, a1) }
fn use_655<'this, 'own>(a0: &'this (ntvit::alignment::Learner), a1: &'_ mut (ntvit::list::WordList)) -> ntvit::Result<ntvit::alignment::LearnedModel> { <ntvit::alignment::Learner>::learn(a0, a1) }
fn use_656<'own, >(a: ntvit::alignment::Learner) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default { a }
fn use_657<>(a: &ntvit::alignment::Alignment<>) { match a { ntvit::alignment::Alignment { .. } => {  } } }
fn use_658<'this, 'own>(a0: &'this (ntvit::alignment::Alignment)) -> &'this (str) { <ntvit::alignment::Alignment>::inflected(a0) }
fn use_659<'this, 'own>(a0: &'this (ntvit::alignment::Alignment)) -> &'this (str) { <ntvit::alignment::Alignment>::lemma(a0) }
fn use_660<'this, 'own>(a0: &'this (ntvit::alignment::Alignment)) -> &'this (str) { <ntvit::alignment::Alignment>::aligned_inflected(a0) }
fn use_661<'this, 'own>(a0: &'this (ntvit::alignment::Alignment)) -> &'this (str) { <ntvit::alignment::Alignment>::aligned_lemma(a0) }
fn use_662<'this, 'own>(a0: &'this (ntvit::alignment::Alignment)) -> &'this ([align::Step]) { <ntvit::alignment::Alignment>::steps(a0) }
fn use_663<'this, 'own>(a0: &'this (ntvit::alignment::Alignment)) -> std::string::String { <ntvit::alignment::Alignment>::ops(a0) }
fn use_664<'this, 'own>(a0: &'this (ntvit::alignment::Alignment)) -> align::Cost { <ntvit::alignment::Alignment>::cost(a0) }
fn use_665<'this, 'own>(a0: &'this (ntvit::alignment::Alignment)) -> impl std::iter::ExactSizeIterator<Item = ntvit::alignment::Column<'this>> + std::clone::Clone { <ntvit::alignment::Alignment>::columns(a0) }
fn use_666<'own, >(a: ntvit::alignment::Alignment) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + std::fmt::Display { a }
fn use_667<'a>(a: &ntvit::alignment::Column<'a>) { match a { ntvit::alignment::Column { step: fstep, inflected: finflected, lemma: flemma, .. } => { let _: &align::Step = fstep; let _: &std::option::Option<&'a (str)> = finflected; let _: &std::option::Option<&'a (str)> = flemma; } } }
fn use_668<'own, 'a>(a: ntvit::alignment::Column<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn use_669<>(a: &ntvit::alignment::SetAlignment<>) { match a { ntvit::alignment::SetAlignment { .. } => {  } } }
fn use_670<'this, 'own>(a0: &'this (ntvit::alignment::SetAlignment)) -> std::option::Option<&'this (str)> { <ntvit::alignment::SetAlignment>::name(a0) }
fn use_671<'this, 'own>(a0: &'this (ntvit::alignment::SetAlignment)) -> &'this ([std::string::String]) { <ntvit::alignment::SetAlignment>::words(a0) }
fn use_672<'this, 'own>(a0: &'this (ntvit::alignment::SetAlignment)) -> &'this ([std::vec::Vec<std::option::Option<std::string::String>>]) { <ntvit::alignment::SetAlignment>::rows(a0) }
fn use_673<'this, 'own>(a0: &'this (ntvit::alignment::SetAlignment)) -> impl std::iter::ExactSizeIterator<Item = std::string::String> { <ntvit::alignment::SetAlignment>::aligned(a0) }
fn use_674<'this, 'own>(a0: &'this (ntvit::alignment::SetAlignment)) -> align::Cost { <ntvit::alignment::SetAlignment>::cost(a0) }
fn use_675<'this, 'own>(a0: &'this (ntvit::alignment::SetAlignment)) -> bool { <ntvit::alignment::SetAlignment>::is_proven_best(a0) }
fn use_676<'own, >(a: ntvit::alignment::SetAlignment) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::fmt::Display { a }
fn use_677<>(a: &ntvit::alignment::BadSet<>) { match a { ntvit::alignment::BadSet { name: fname, error: ferror, .. } => { let _: &std::string::String = fname; let _: &align::AlignError = ferror; } } }
fn use_678<'own, >(a: ntvit::alignment::BadSet) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn use_679<>(a: &ntvit::alignment::SetsSummary<>) { match a { ntvit::alignment::SetsSummary { grouping: fgrouping, sets: fsets, unproven: funproven, skipped: fskipped, warnings: fwarnings, .. } => { let _: &ntvit::alignment::Grouping = fgrouping; let _: &u64 = fsets; let _: &u64 = funproven; let _: &std::vec::Vec<ntvit::alignment::BadSet> = fskipped; let _: &std::vec::Vec<ntvit::alignment::SetsWarning> = fwarnings; } } }
fn use_680<'own, >(a: ntvit::alignment::SetsSummary) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_681<'this, 'own>(a0: &'_ (str), a1: &'_ (str)) -> ntvit::Result<ntvit::alignment::Alignment> { ntvit::alignment::align(a0, a1) }
fn use_682<>(a: &ntvit::dictionary::Answer<>) { match a { ntvit::dictionary::Answer { inflected: finflected, lemma: flemma, tags: ftags, source: fsource, cost: fcost, count: fcount, .. } => { let _: &std::string::String = finflected; let _: &std::string::String = flemma; let _: &std::vec::Vec<std::string::String> = ftags; let _: &ntvit::dictionary::Source = fsource; let _: &std::option::Option<f32> = fcost; let _: &std::option::Option<u64> = fcount; } } }
fn use_683<'this, 'own>(a0: &'this (ntvit::dictionary::Answer)) -> std::string::String { <ntvit::dictionary::Answer>::analysis(a0) }
fn use_684<'own, >(a: ntvit::dictionary::Answer) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq { a }
fn use_685<>(a: &ntvit::dictionary::Source<>) { match a { ntvit::dictionary::Source::Exact { .. } => {} ntvit::dictionary::Source::Case { .. } => {} ntvit::dictionary::Source::Marks { .. } => {} ntvit::dictionary::Source::Guess { .. } => {} _ => {} } }
fn use_686<'this, 'own>(a0: ntvit::dictionary::Source) -> &'static (str) { <ntvit::dictionary::Source>::name(a0) }
fn use_687<'own, >(a: ntvit::dictionary::Source) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash { a }
fn use_688<>(a: &ntvit::dictionary::AnswerBatch<>) { match a { ntvit::dictionary::AnswerBatch { .. } => {  } } }
fn use_689<'this, 'own>() -> ntvit::dictionary::AnswerBatch { <ntvit::dictionary::AnswerBatch>::new() }
fn use_690<'this, 'own>(a0: &'this (ntvit::dictionary::AnswerBatch), a1: usize) -> impl std::iter::ExactSizeIterator<Item = ntvit::dictionary::AnswerText<'this>> + std::clone::Clone { <ntvit::dictionary::AnswerBatch>::get(a0, a1) }
fn use_691<'own, >(a: ntvit::dictionary::AnswerBatch) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn use_692<'a>(a: &ntvit::dictionary::AnswerText<'a>) { match a { ntvit::dictionary::AnswerText { text: ftext, source: fsource, cost: fcost, .. } => { let _: &&'a (str) = ftext; let _: &ntvit::dictionary::Source = fsource; let _: &std::option::Option<f32> = fcost; } } }
fn use_693<'own, 'a>(a: ntvit::dictionary::AnswerText<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq { a }
fn use_694<>(a: &ntvit::dictionary::Entries<>) { match a { ntvit::dictionary::Entries { .. } => {  } } }
fn use_695<'own, >(a: ntvit::dictionary::Entries) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::iter::Iterator + std::iter::ExactSizeIterator { a }
fn use_696<>(a: &ntvit::dictionary::Info<>) { match a { ntvit::dictionary::Info { format_version: fformat_version, bytes: fbytes, pairs: fpairs, states: fstates, arcs: farcs, symbols: fsymbols, has_index: fhas_index, has_context: fhas_context, .. } => { let _: &u32 = fformat_version; let _: &u64 = fbytes; let _: &u64 = fpairs; let _: &u64 = fstates; let _: &u64 = farcs; let _: &u64 = fsymbols; let _: &bool = fhas_index; let _: &bool = fhas_context; } } }
fn use_697<'own, >(a: ntvit::dictionary::Info) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_698() { use ntvit::dictionary::DictionaryError; }
fn use_699() { use ntvit::dictionary::Difference; }
fn use_700() { use ntvit::dictionary::Score; }
fn use_701() { use ntvit::dictionary::Tally; }
fn use_702<>(a: &ntvit::dictionary::Query<>) { match a { ntvit::dictionary::Query { .. } => {  } } }
fn use_703<'this, 'own>() -> ntvit::dictionary::Query { <ntvit::dictionary::Query>::new() }
fn use_704<'this, 'own>(a0: ntvit::dictionary::Query, a1: bool) -> ntvit::dictionary::Query { <ntvit::dictionary::Query>::reverse(a0, a1) }
fn use_705<'this, 'own>(a0: ntvit::dictionary::Query, a1: bool) -> ntvit::dictionary::Query { <ntvit::dictionary::Query>::ignore_case(a0, a1) }
fn use_706<'this, 'own>(a0: ntvit::dictionary::Query, a1: bool) -> ntvit::dictionary::Query { <ntvit::dictionary::Query>::ignore_marks(a0, a1) }
fn use_707<'this, 'own>(a0: ntvit::dictionary::Query, a1: usize) -> ntvit::dictionary::Query { <ntvit::dictionary::Query>::guess(a0, a1) }
fn use_708<'this, 'own>(a0: ntvit::dictionary::Query, a1: bool) -> ntvit::dictionary::Query { <ntvit::dictionary::Query>::rank(a0, a1) }
fn use_709<'this, 'own>(a0: ntvit::dictionary::Query, a1: bool) -> ntvit::dictionary::Query { <ntvit::dictionary::Query>::some_tags(a0, a1) }
fn use_710<'this, 'own>(a0: ntvit::dictionary::Query, a1: &'_ (str)) -> ntvit::dictionary::Query { <ntvit::dictionary::Query>::tag(a0, a1) }
fn use_711<'own, >(a: ntvit::dictionary::Query) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn use_712<>(a: &ntvit::dictionary::Dictionary<>) { match a { ntvit::dictionary::Dictionary { .. } => {  } } }
fn use_713<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary), a1: &'_ ([impl std::convert::AsRef<str>]), a2: &'_ (ntvit::dictionary::Query), a3: &'_ mut (ntvit::dictionary::AnswerBatch)) -> ntvit::Result<()> { <ntvit::dictionary::Dictionary>::lookup_batch(a0, a1, a2, a3) }
fn use_714<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary), a1: &'_ mut (ntvit::list::WordList)) -> ntvit::Result<ntvit_lexicon::dictionary::Difference> { <ntvit::dictionary::Dictionary>::compare(a0, a1) }
fn use_715<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary), a1: &'_ mut (ntvit::list::WordList)) -> ntvit::Result<ntvit_lexicon::dictionary::Score> { <ntvit::dictionary::Dictionary>::score(a0, a1) }
fn use_716<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary), a1: &'_ mut (ntvit::list::WordList)) -> ntvit::Result<ntvit_lexicon::dictionary::Score> { <ntvit::dictionary::Dictionary>::score_reverse(a0, a1) }
fn use_717<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary)) -> ntvit::Result<ntvit::dictionary::Entries> { <ntvit::dictionary::Dictionary>::entries(a0) }
fn use_718<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary), a1: &'_ (str), a2: &'_ (ntvit::dictionary::Query)) -> ntvit::Result<std::vec::Vec<ntvit::dictionary::Answer>> { <ntvit::dictionary::Dictionary>::lookup_with(a0, a1, a2) }
fn use_719<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary)) -> bool { <ntvit::dictionary::Dictionary>::has_guesser(a0) }
fn use_720<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary)) -> bool { <ntvit::dictionary::Dictionary>::has_generator(a0) }
fn use_721<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary)) -> ntvit::dictionary::Info { <ntvit::dictionary::Dictionary>::info(a0) }
fn use_722<'this, 'own>(a0: impl std::convert::AsRef<std::path::Path>) -> ntvit::Result<ntvit::dictionary::Dictionary> { <ntvit::dictionary::Dictionary>::open(a0) }
fn use_723<'this, 'own>(a0: impl std::convert::Into<std::vec::Vec<u8>>) -> ntvit::Result<ntvit::dictionary::Dictionary> { <ntvit::dictionary::Dictionary>::from_bytes(a0) }
fn use_724<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary)) -> ntvit::Result<&'this ([u8])> { <ntvit::dictionary::Dictionary>::to_bytes(a0) }
fn use_725<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary), a1: impl std::convert::AsRef<std::path::Path>) -> ntvit::Result<()> { <ntvit::dictionary::Dictionary>::save(a0, a1) }
fn use_726<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary), a1: &'_ (str)) -> ntvit::Result<std::vec::Vec<ntvit::dictionary::Answer>> { <ntvit::dictionary::Dictionary>::lookup(a0, a1) }
fn use_727<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary), a1: &'_ (str)) -> ntvit::Result<std::vec::Vec<ntvit::dictionary::Answer>> { <ntvit::dictionary::Dictionary>::forms(a0, a1) }
fn use_728<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary)) -> ntvit::Result<()> { <ntvit::dictionary::Dictionary>::check(a0) }
fn use_729<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary)) -> usize { <ntvit::dictionary::Dictionary>::len(a0) }
fn use_730<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary)) -> bool { <ntvit::dictionary::Dictionary>::is_empty(a0) }
fn use_731<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary)) -> ntvit_text::Spelling { <ntvit::dictionary::Dictionary>::spelling(a0) }
fn use_732<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary)) -> bool { <ntvit::dictionary::Dictionary>::has_counts(a0) }
fn use_733<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary)) -> &'this ([ntvit::BuildNote]) { <ntvit::dictionary::Dictionary>::notes(a0) }
fn use_734<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary), a1: impl std::convert::AsRef<std::path::Path>, a2: impl std::convert::Into<ntvit::export::Options>) -> ntvit::Result<std::vec::Vec<ntvit_lexicon::export::Warning>> { <ntvit::dictionary::Dictionary>::export(a0, a1, a2) }
fn use_735<'this, 'own>(a0: &'this (ntvit::dictionary::Dictionary), a1: impl std::io::Write, a2: impl std::convert::Into<ntvit::export::Options>) -> ntvit::Result<std::vec::Vec<ntvit_lexicon::export::Warning>> { <ntvit::dictionary::Dictionary>::write_export(a0, a1, a2) }
fn use_736<'own, >(a: ntvit::dictionary::Dictionary) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn use_737<>(a: &ntvit::dictionary::Missing<>) { match a { ntvit::dictionary::Missing::Guesser { .. } => {} ntvit::dictionary::Missing::Generator { .. } => {} ntvit::dictionary::Missing::Counts { .. } => {} ntvit::dictionary::Missing::Tags { .. } => {} _ => {} } }
fn use_738<'own, >(a: ntvit::dictionary::Missing) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn use_739() { use ntvit::export::Inexpressible; }
fn use_740() { use ntvit::export::Target; }
fn use_741() { use ntvit::export::Warning; }
fn use_742<>(a: &ntvit::export::Options<>) { match a { ntvit::export::Options { .. } => {  } } }
fn use_743<'this, 'own>(a0: ntvit_lexicon::export::Target) -> ntvit::export::Options { <ntvit::export::Options>::new(a0) }
fn use_744<'this, 'own>(a0: ntvit::export::Options, a1: bool) -> ntvit::export::Options { <ntvit::export::Options>::invert(a0, a1) }
fn use_745<'this, 'own>(a0: ntvit::export::Options, a1: bool) -> ntvit::export::Options { <ntvit::export::Options>::both_spellings(a0, a1) }
fn use_746<'this, 'own>(a0: ntvit::export::Options, a1: bool) -> ntvit::export::Options { <ntvit::export::Options>::weights(a0, a1) }
fn use_747<'this, 'own>(a0: ntvit::export::Options, a1: bool) -> ntvit::export::Options { <ntvit::export::Options>::skip_bad(a0, a1) }
fn use_748<'this, 'own>(a0: ntvit::export::Options, a1: impl std::iter::IntoIterator<Item = impl std::convert::Into<std::string::String>>) -> ntvit::export::Options { <ntvit::export::Options>::words(a0, a1) }
fn use_749<'own, >(a: ntvit::export::Options) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::convert::From<ntvit_lexicon::export::Target> { a }
fn use_750<>(a: &ntvit::export::OptionsError<>) { match a { ntvit::export::OptionsError::Unweighted { 0: f0 } => { let _: &ntvit_lexicon::export::Target = f0; } ntvit::export::OptionsError::WordsOutsideDrawing { .. } => {} ntvit::export::OptionsError::TwoFiles { 0: f0 } => { let _: &ntvit_lexicon::export::Target = f0; } _ => {} } }
fn use_751<'own, >(a: ntvit::export::OptionsError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn use_752<>(a: &ntvit::files::WrongName<>) { match a { ntvit::files::WrongName { suggestion: fsuggestion, .. } => { let _: &std::path::PathBuf = fsuggestion; } } }
fn use_753<'own, >(a: ntvit::files::WrongName) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::error::Error + std::fmt::Display { a }
fn use_754<'this, 'own>(a0: impl std::convert::AsRef<std::path::Path>) -> ntvit_lexicon::export::table::Format { ntvit::files::table_format(a0) }
fn use_755() { use ntvit::files::Encoding; }
fn use_756() { use ntvit::files::GuessedEncoding; }
fn use_757() { use ntvit::files::ReadErrorKind; }
fn use_758() { use ntvit::files::UnknownEncoding; }
fn use_759() { use ntvit::files::TableFormat; }
fn use_760<>(a: &ntvit::files::OutputFile<>) { match a { ntvit::files::OutputFile { .. } => {  } } }
fn use_761<'own, >(a: ntvit::files::OutputFile) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::io::Write { a }
fn use_762<'this, 'own, T: >(a0: impl std::convert::AsRef<std::path::Path>, a1: impl std::ops::FnOnce(ntvit_lexicon::export::table::Format, &'_ mut (ntvit::files::OutputFile)) -> ntvit::Result<T>) -> ntvit::Result<T> { ntvit::files::save_table(a0, a1) }
fn use_763<>(a: &ntvit::list::BadRows<>) { match a { ntvit::list::BadRows { rows: frows, not_understood: fnot_understood, lacks_lemmas: flacks_lemmas, .. } => { let _: &ntvit_lexicon::list::Listed<ntvit::list::PlacedRow> = frows; let _: &std::option::Option<std::string::String> = fnot_understood; let _: &bool = flacks_lemmas; } } }
fn use_764<'own, >(a: ntvit::list::BadRows) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::fmt::Display + std::error::Error { a }
fn use_765<>(a: &ntvit::list::PlacedRow<>) { match a { ntvit::list::PlacedRow { file: ffile, row: frow, .. } => { let _: &std::string::String = ffile; let _: &ntvit_lexicon::list::BadRow = frow; } } }
fn use_766<'own, >(a: ntvit::list::PlacedRow) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::fmt::Display { a }
fn use_767() { use ntvit::list::BadRow; }
fn use_768() { use ntvit::list::ColumnContent; }
fn use_769() { use ntvit::list::Columns; }
fn use_770() { use ntvit::list::ColumnsError; }
fn use_771() { use ntvit::list::Converted; }
fn use_772() { use ntvit::list::Fault; }
fn use_773() { use ntvit::list::Format; }
fn use_774() { use ntvit::list::Layout; }
fn use_775() { use ntvit::list::Listed; }
fn use_776() { use ntvit::list::Role; }
fn use_777() { use ntvit::list::Roles; }
fn use_778() { use ntvit::list::RowNote; }
fn use_779() { use ntvit::list::Summary; }
fn use_780() { use ntvit::list::Syntax; }
fn use_781() { use ntvit::list::UnknownSyntax; }
fn use_782() { use ntvit::list::Warning; }
fn use_783() { use ntvit::list::WarningKind; }
fn use_784<>(a: &ntvit::list::WordList<>) { match a { ntvit::list::WordList { .. } => {  } } }
fn use_785<'this, 'own>(a0: ntvit::list::WordList, a1: &'_ (str)) -> ntvit::list::WordList { <ntvit::list::WordList>::columns(a0, a1) }
fn use_786<'this, 'own>(a0: ntvit::list::WordList, a1: ntvit_lexicon::list::Syntax) -> ntvit::list::WordList { <ntvit::list::WordList>::syntax(a0, a1) }
fn use_787<'this, 'own>(a0: ntvit::list::WordList, a1: u8) -> ntvit::list::WordList { <ntvit::list::WordList>::delimiter(a0, a1) }
fn use_788<'this, 'own>(a0: ntvit::list::WordList, a1: ntvit_lexicon::files::Encoding) -> ntvit::list::WordList { <ntvit::list::WordList>::encoding(a0, a1) }
fn use_789<'this, 'own>(a0: ntvit::list::WordList, a1: &'_ (str)) -> ntvit::list::WordList { <ntvit::list::WordList>::sheet(a0, a1) }
fn use_790<'this, 'own>(a0: ntvit::list::WordList, a1: bool) -> ntvit::list::WordList { <ntvit::list::WordList>::header(a0, a1) }
fn use_791<'this, 'own>(a0: ntvit::list::WordList, a1: bool) -> ntvit::list::WordList { <ntvit::list::WordList>::fill_down(a0, a1) }
fn use_792<'this, 'own>(a0: ntvit::list::WordList, a1: bool) -> ntvit::list::WordList { <ntvit::list::WordList>::skip_bad(a0, a1) }
fn use_793<'this, 'own>(a0: ntvit::list::WordList, a1: &'_ (ntvit::Progress)) -> ntvit::list::WordList { <ntvit::list::WordList>::progress(a0, a1) }
fn use_794<'this, 'own>(a0: impl std::convert::AsRef<std::path::Path>) -> ntvit::list::WordList { <ntvit::list::WordList>::from_path(a0) }
fn use_795<'this, 'own>(a0: impl std::iter::IntoIterator<Item = impl std::convert::AsRef<std::path::Path>>) -> ntvit::list::WordList { <ntvit::list::WordList>::from_paths(a0) }
fn use_796<'this, 'own>(a0: &'_ (str), a1: impl std::io::Read + std::marker::Send + 'static) -> ntvit::list::WordList { <ntvit::list::WordList>::from_reader(a0, a1) }
fn use_797<'this, 'own>(a0: impl std::iter::IntoIterator<Item = (impl std::convert::AsRef<str>,impl std::convert::AsRef<str>,)>) -> ntvit::list::WordList { <ntvit::list::WordList>::from_pairs(a0) }
fn use_798<'this, 'own>(a0: impl std::iter::IntoIterator<Item = ntvit::Entry>) -> ntvit::list::WordList { <ntvit::list::WordList>::from_entries(a0) }
fn use_799<'this, 'own>(a0: &'this mut (ntvit::list::WordList)) -> ntvit::Result<std::vec::Vec<ntvit::Entry>> { <ntvit::list::WordList>::entries(a0) }
fn use_800<'this, 'own>(a0: &'this (ntvit::list::WordList)) -> &'this ([ntvit_lexicon::list::Summary]) { <ntvit::list::WordList>::summaries(a0) }
fn use_801<'this, 'own>(a0: &'this (ntvit::list::WordList)) -> &'this ([ntvit_lexicon::list::Warning]) { <ntvit::list::WordList>::warnings(a0) }
fn use_802<'this, 'own>(a0: &'this (ntvit::list::WordList)) -> std::option::Option<ntvit::list::BadRows> { <ntvit::list::WordList>::bad_rows(a0) }
fn use_803<'own, >(a: ntvit::list::WordList) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn use_804<>(a: &ntvit::list::NoPairs<>) { match a { ntvit::list::NoPairs { .. } => {} } }
fn use_805<'own, >(a: ntvit::list::NoPairs) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::error::Error + std::fmt::Display { a }
fn use_806<>(a: &ntvit::machine::Loader<>) { match a { ntvit::machine::Loader { .. } => {  } } }
fn use_807<'this, 'own>(a0: ntvit::machine::Loader, a1: ntvit::machine::Semiring) -> ntvit::machine::Loader { <ntvit::machine::Loader>::semiring(a0, a1) }
fn use_808<'this, 'own>(a0: ntvit::machine::Loader, a1: usize) -> ntvit::machine::Loader { <ntvit::machine::Loader>::tapes(a0, a1) }
fn use_809<'this, 'own>(a0: ntvit::machine::Loader, a1: ntvit_text::notation::Labels) -> ntvit::machine::Loader { <ntvit::machine::Loader>::labels(a0, a1) }
fn use_810<'this, 'own>(a0: ntvit::machine::Loader, a1: ntvit_text::Spelling) -> ntvit::machine::Loader { <ntvit::machine::Loader>::spelling(a0, a1) }
fn use_811<'this, 'own>(a0: &'this (ntvit::machine::Loader), a1: impl std::convert::AsRef<std::path::Path>) -> ntvit::Result<ntvit::machine::Machine> { <ntvit::machine::Loader>::open(a0, a1) }
fn use_812<'this, 'own>(a0: &'this (ntvit::machine::Loader), a1: &'_ (str)) -> ntvit::Result<ntvit::machine::Machine> { <ntvit::machine::Loader>::parse(a0, a1) }
fn use_813<'own, >(a: ntvit::machine::Loader) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn use_814() { use ntvit::machine::Engine; }
fn use_815() { use ntvit::machine::MachineError; }
fn use_816() { use ntvit::machine::SearchError; }
fn use_817() { use ntvit::machine::StateId; }
fn use_818() { use ntvit::machine::Labels; }
fn use_819() { use ntvit::machine::NotationError; }
fn use_820() { use ntvit::machine::PrintError; }
fn use_821<>(a: &ntvit::machine::Runner<>) { match a { ntvit::machine::Runner { .. } => {  } } }
fn use_822<'this, 'own>(a0: &'this (ntvit::machine::Runner), a1: &'_ ([&'_ (str)])) -> ntvit::Result<std::option::Option<ntvit::machine::Transduction>> { <ntvit::machine::Runner>::best(a0, a1) }
fn use_823<'this, 'own>(a0: &'this (ntvit::machine::Runner), a1: &'_ ([&'_ (str)]), a2: usize) -> ntvit::Result<std::vec::Vec<ntvit::machine::Transduction>> { <ntvit::machine::Runner>::nbest(a0, a1, a2) }
fn use_824<'this, 'own>(a0: &'this (ntvit::machine::Runner)) -> std::vec::Vec<ntvit::machine::Warning> { <ntvit::machine::Runner>::warnings(a0) }
fn use_825<'own, >(a: ntvit::machine::Runner) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::fmt::Debug { a }
fn use_826<'m>(a: &ntvit::machine::RunnerBuilder<'m>) { match a { ntvit::machine::RunnerBuilder { .. } => {  } } }
fn use_827<'this, 'own, 'm>(a0: ntvit::machine::RunnerBuilder<'m>, a1: &'_ ([usize])) -> ntvit::machine::RunnerBuilder<'m> { <ntvit::machine::RunnerBuilder<'m>>::output(a0, a1) }
fn use_828<'this, 'own, 'm>(a0: ntvit::machine::RunnerBuilder<'m>, a1: bool) -> ntvit::machine::RunnerBuilder<'m> { <ntvit::machine::RunnerBuilder<'m>>::with_paths(a0, a1) }
fn use_829<'this, 'own, 'm>(a0: ntvit::machine::RunnerBuilder<'m>, a1: ntvit_core::Engine) -> ntvit::machine::RunnerBuilder<'m> { <ntvit::machine::RunnerBuilder<'m>>::engine(a0, a1) }
fn use_830<'this, 'own, 'm>(a0: ntvit::machine::RunnerBuilder<'m>, a1: usize) -> ntvit::machine::RunnerBuilder<'m> { <ntvit::machine::RunnerBuilder<'m>>::max_nodes(a0, a1) }
fn use_831<'this, 'own, 'm>(a0: ntvit::machine::RunnerBuilder<'m>) -> ntvit::Result<ntvit::machine::Runner> { <ntvit::machine::RunnerBuilder<'m>>::build(a0) }
fn use_832<'own, 'm>(a: ntvit::machine::RunnerBuilder<'m>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::clone::Clone + std::fmt::Debug { a }
fn use_833<>(a: &ntvit::machine::Transduction<>) { match a { ntvit::machine::Transduction { outputs: foutputs, weight: fweight, path: fpath, .. } => { let _: &std::vec::Vec<std::string::String> = foutputs; let _: &ntvit::machine::Weight = fweight; let _: &std::option::Option<std::string::String> = fpath; } } }
fn use_834<'own, >(a: ntvit::machine::Transduction) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq { a }
fn use_835<>(a: &ntvit::machine::Warning<>) { match a { ntvit::machine::Warning::GuessedEncoding { file: ffile, guess: fguess, .. } => { let _: &std::string::String = ffile; let _: &ntvit_lexicon::files::GuessedEncoding = fguess; } ntvit::machine::Warning::NumberedLabels { .. } => {} ntvit::machine::Warning::DoubtfulEpsilon { .. } => {} ntvit::machine::Warning::SpaceInLabel { 0: f0 } => { let _: &std::string::String = f0; } ntvit::machine::Warning::ReadAsStrings { 0: f0 } => { let _: &std::string::String = f0; } ntvit::machine::Warning::LabelsNotShown { 0: f0 } => { let _: &ntvit_text::notation::Labels = f0; } ntvit::machine::Warning::OtherSymbols { 0: f0 } => { let _: &std::string::String = f0; } _ => {} } }
fn use_836<'own, >(a: ntvit::machine::Warning) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::error::Error + std::fmt::Display { a }
fn use_837<>(a: &ntvit::machine::Semiring<>) { match a { ntvit::machine::Semiring::Tropical { .. } => {} ntvit::machine::Semiring::MaxPlus { .. } => {} ntvit::machine::Semiring::Probability { .. } => {} _ => {} } }
fn use_838<>() { let _: &'_ ([ntvit::machine::Semiring]) = <ntvit::machine::Semiring>::ALL; }
fn use_839<'this, 'own>(a0: ntvit::machine::Semiring) -> &'static (str) { <ntvit::machine::Semiring>::name(a0) }
fn use_840<'own, >(a: ntvit::machine::Semiring) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn use_841<>(a: &ntvit::machine::Weight<>) { match a { ntvit::machine::Weight { .. } => {  } } }
fn use_842<'this, 'own>(a0: ntvit::machine::Weight) -> f64 { <ntvit::machine::Weight>::to_f64(a0) }
fn use_843<'this, 'own>(a0: ntvit::machine::Weight) -> f64 { <ntvit::machine::Weight>::ln(a0) }
fn use_844<'own, >(a: ntvit::machine::Weight) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::fmt::Display { a }
fn use_845<'own, >(a: f64) -> impl std::convert::From<ntvit::machine::Weight> { a }
fn use_846<>(a: &ntvit::machine::Machine<>) { match a { ntvit::machine::Machine { .. } => {  } } }
fn use_847<'this, 'own>(a0: impl std::convert::AsRef<std::path::Path>) -> ntvit::Result<ntvit::machine::Machine> { <ntvit::machine::Machine>::open(a0) }
fn use_848<'this, 'own>() -> ntvit::machine::Loader { <ntvit::machine::Machine>::loader() }
fn use_849<'this, 'own>(a0: &'this (ntvit::machine::Machine)) -> usize { <ntvit::machine::Machine>::tapes(a0) }
fn use_850<'this, 'own>(a0: &'this (ntvit::machine::Machine)) -> &'this ([ntvit::machine::Warning]) { <ntvit::machine::Machine>::warnings(a0) }
fn use_851<'this, 'own>(a0: &'this (ntvit::machine::Machine), a1: &'_ ([usize])) -> ntvit::Result<ntvit::machine::Runner> { <ntvit::machine::Machine>::runner(a0, a1) }
fn use_852<'this, 'own>(a0: &'this (ntvit::machine::Machine), a1: &'_ ([usize])) -> ntvit::machine::RunnerBuilder<'this> { <ntvit::machine::Machine>::runner_builder(a0, a1) }
fn use_853<'this, 'own>(a0: &'this (ntvit::machine::Machine)) -> ntvit::Result<std::string::String> { <ntvit::machine::Machine>::to_att(a0) }
fn use_854<'this, 'own>(a0: &'this (ntvit::machine::Machine), a1: &'_ (str)) -> std::option::Option<ntvit::machine::Warning> { <ntvit::machine::Machine>::att_warning(a0, a1) }
fn use_855<'this, 'own>(a0: &'this (ntvit::machine::Machine)) -> std::string::String { <ntvit::machine::Machine>::to_dot(a0) }
fn use_856<'own, >(a: ntvit::machine::Machine) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::clone::Clone + std::str::FromStr + std::fmt::Debug { a }
fn use_857<>(a: &ntvit::paradigm::Mismatch<>) { match a { ntvit::paradigm::Mismatch { lemma: flemma, model: fmodel, form: fform, shape: fshape, .. } => { let _: &std::string::String = flemma; let _: &std::string::String = fmodel; let _: &std::string::String = fform; let _: &std::string::String = fshape; } } }
fn use_858<'own, >(a: ntvit::paradigm::Mismatch) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn use_859<>(a: &ntvit::paradigm::Form<>) { match a { ntvit::paradigm::Form { inflected: finflected, tags: ftags, aligned: faligned, segments: fsegments, source: fsource, cost: fcost, .. } => { let _: &std::string::String = finflected; let _: &std::vec::Vec<std::string::String> = ftags; let _: &std::string::String = faligned; let _: &std::vec::Vec<std::option::Option<std::string::String>> = fsegments; let _: &ntvit::dictionary::Source = fsource; let _: &std::option::Option<f32> = fcost; } } }
fn use_860<'own, >(a: ntvit::paradigm::Form) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq { a }
fn use_861<>(a: &ntvit::paradigm::Paradigm<>) { match a { ntvit::paradigm::Paradigm { lemma: flemma, forms: fforms, .. } => { let _: &std::string::String = flemma; let _: &std::vec::Vec<ntvit::paradigm::Form> = fforms; } } }
fn use_862<'this, 'own>(a0: &'this (ntvit::paradigm::Paradigm)) -> std::string::String { <ntvit::paradigm::Paradigm>::to_html(a0) }
fn use_863<'this, 'own>(a0: &'this (ntvit::paradigm::Paradigm)) -> std::vec::Vec<ntvit::Entry> { <ntvit::paradigm::Paradigm>::entries(a0) }
fn use_864<'this, 'own>(a0: &'_ (ntvit::dictionary::Dictionary), a1: &'_ (str)) -> ntvit::Result<ntvit::paradigm::Paradigm> { <ntvit::paradigm::Paradigm>::of(a0, a1) }
fn use_865<'own, >(a: ntvit::paradigm::Paradigm) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Display + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq { a }
fn use_866<>(a: &ntvit::paradigm::Inflector<>) { match a { ntvit::paradigm::Inflector { .. } => {  } } }
fn use_867<'this, 'own>(a0: &'_ (ntvit::dictionary::Dictionary)) -> ntvit::paradigm::Inflector { <ntvit::paradigm::Inflector>::new(a0) }
fn use_868<'this, 'own>(a0: ntvit::paradigm::Inflector, a1: &'_ (str)) -> ntvit::paradigm::Inflector { <ntvit::paradigm::Inflector>::tag(a0, a1) }
fn use_869<'this, 'own>(a0: ntvit::paradigm::Inflector, a1: &'_ (str)) -> ntvit::paradigm::Inflector { <ntvit::paradigm::Inflector>::like(a0, a1) }
fn use_870<'this, 'own>(a0: ntvit::paradigm::Inflector, a1: bool) -> ntvit::paradigm::Inflector { <ntvit::paradigm::Inflector>::guess(a0, a1) }
fn use_871<'this, 'own>(a0: &'this (ntvit::paradigm::Inflector), a1: &'_ (str)) -> ntvit::Result<ntvit::paradigm::Paradigm> { <ntvit::paradigm::Inflector>::paradigm(a0, a1) }
fn use_872<'own, >(a: ntvit::paradigm::Inflector) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn use_873<>(a: &ntvit::paradigm::UnknownLemma<>) { match a { ntvit::paradigm::UnknownLemma { lemma: flemma, suggestions: fsuggestions, .. } => { let _: &std::string::String = flemma; let _: &std::vec::Vec<std::string::String> = fsuggestions; } } }
fn use_874<'own, >(a: ntvit::paradigm::UnknownLemma) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::fmt::Display + std::error::Error { a }
fn use_875<'this, 'own>(a0: &'_ ([ntvit::paradigm::Paradigm]), a1: impl std::convert::AsRef<std::path::Path>) -> ntvit::Result<()> { ntvit::paradigm::save_table(a0, a1) }
fn use_876<'this, 'own>(a0: &'_ ([ntvit::paradigm::Paradigm]), a1: ntvit_lexicon::export::table::Format, a2: impl std::io::Write) -> ntvit::Result<()> { ntvit::paradigm::write_table(a0, a1, a2) }
fn use_877<>(a: &ntvit::report::Class<>) { match a { ntvit::report::Class { model: fmodel, forms: fforms, members: fmembers, outliers: foutliers, .. } => { let _: &std::string::String = fmodel; let _: &std::vec::Vec<ntvit::report::ClassForm> = fforms; let _: &std::vec::Vec<std::string::String> = fmembers; let _: &std::vec::Vec<ntvit::report::Outlier> = foutliers; } } }
fn use_878<'own, >(a: ntvit::report::Class) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_879<>(a: &ntvit::report::ClassForm<>) { match a { ntvit::report::ClassForm { inflected: finflected, tags: ftags, pattern: fpattern, .. } => { let _: &std::string::String = finflected; let _: &std::vec::Vec<std::string::String> = ftags; let _: &std::string::String = fpattern; } } }
fn use_880<'own, >(a: ntvit::report::ClassForm) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_881<>(a: &ntvit::report::Gap<>) { match a { ntvit::report::Gap { inflected: finflected, lemma: flemma, tags: ftags, like: flike, alike: falike, having: fhaving, .. } => { let _: &std::string::String = finflected; let _: &std::string::String = flemma; let _: &std::vec::Vec<std::string::String> = ftags; let _: &std::string::String = flike; let _: &u32 = falike; let _: &u32 = fhaving; } } }
fn use_882<'own, >(a: ntvit::report::Gap) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_883() { use ntvit::report::Kind; }
fn use_884<>(a: &ntvit::report::Outlier<>) { match a { ntvit::report::Outlier { lemma: flemma, extra: fextra, missing: fmissing, .. } => { let _: &std::string::String = flemma; let _: &std::vec::Vec<ntvit::report::ClassForm> = fextra; let _: &std::vec::Vec<ntvit::report::ClassForm> = fmissing; } } }
fn use_885<'own, >(a: ntvit::report::Outlier) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_886<>(a: &ntvit::report::Sample<>) { match a { ntvit::report::Sample { .. } => {  } } }
fn use_887<'own, >(a: ntvit::report::Sample) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::fmt::Display { a }
fn use_888<>(a: &ntvit::report::Checked<>) { match a { ntvit::report::Checked { .. } => {  } } }
fn use_889<'this, 'own>(a0: &'_ mut (ntvit::list::WordList)) -> ntvit::Result<ntvit::report::Checked> { <ntvit::report::Checked>::read(a0) }
fn use_890<'this, 'own>(a0: impl std::iter::IntoIterator<Item = (impl std::convert::AsRef<str>,impl std::convert::AsRef<str>,)>) -> ntvit::report::Checked { <ntvit::report::Checked>::from_pairs(a0) }
fn use_891<'own, >(a: ntvit::report::Checked) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn use_892<>(a: &ntvit::report::UnusedMarks<>) { match a { ntvit::report::UnusedMarks { file: ffile, line: fline, count: fcount, .. } => { let _: &std::string::String = ffile; let _: &u64 = fline; let _: &usize = fcount; } } }
fn use_893<'own, >(a: ntvit::report::UnusedMarks) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::fmt::Display { a }
fn use_894<>(a: &ntvit::report::Reporter<>) { match a { ntvit::report::Reporter { .. } => {  } } }
fn use_895<'this, 'own>() -> ntvit::report::Reporter { <ntvit::report::Reporter>::new() }
fn use_896<'this, 'own>(a0: ntvit::report::Reporter, a1: ntvit::alignment::Aligner) -> ntvit::report::Reporter { <ntvit::report::Reporter>::aligner(a0, a1) }
fn use_897<'this, 'own>(a0: ntvit::report::Reporter, a1: ntvit::report::Checked) -> ntvit::report::Reporter { <ntvit::report::Reporter>::checked(a0, a1) }
fn use_898<'this, 'own>(a0: &'this (ntvit::report::Reporter), a1: &'_ mut (ntvit::list::WordList)) -> ntvit::Result<ntvit::report::Report> { <ntvit::report::Reporter>::report(a0, a1) }
fn use_899<'own, >(a: ntvit::report::Reporter) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn use_900<>(a: &ntvit::report::Reason<>) { match a { ntvit::report::Reason { kind: fkind, detail: fdetail, .. } => { let _: &ntvit_lexicon::report::Kind = fkind; let _: &std::string::String = fdetail; } } }
fn use_901<'own, >(a: ntvit::report::Reason) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_902<>(a: &ntvit::report::Suspect<>) { match a { ntvit::report::Suspect { list: flist, line: fline, inflected: finflected, lemma: flemma, tags: ftags, reasons: freasons, .. } => { let _: &std::string::String = flist; let _: &u64 = fline; let _: &std::string::String = finflected; let _: &std::string::String = flemma; let _: &std::vec::Vec<std::string::String> = ftags; let _: &std::vec::Vec<ntvit::report::Reason> = freasons; } } }
fn use_903<'own, >(a: ntvit::report::Suspect) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_904<>(a: &ntvit::report::Report<>) { match a { ntvit::report::Report { .. } => {  } } }
fn use_905<'this, 'own>(a0: &'this (ntvit::report::Report)) -> &'this ([ntvit::report::Gap]) { <ntvit::report::Report>::gaps(a0) }
fn use_906<'this, 'own>(a0: &'this (ntvit::report::Report)) -> std::option::Option<ntvit::report::Sample> { <ntvit::report::Report>::sample(a0) }
fn use_907<'this, 'own>(a0: &'this (ntvit::report::Report), a1: ntvit_lexicon::export::table::Format, a2: impl std::io::Write) -> ntvit::Result<()> { <ntvit::report::Report>::write_gaps(a0, a1, a2) }
fn use_908<'this, 'own>(a0: &'this (ntvit::report::Report), a1: impl std::convert::AsRef<std::path::Path>) -> ntvit::Result<()> { <ntvit::report::Report>::save_gaps(a0, a1) }
fn use_909<'this, 'own>(a0: &'this (ntvit::report::Report)) -> impl std::iter::ExactSizeIterator<Item = ntvit::report::Suspect> { <ntvit::report::Report>::suspects(a0) }
fn use_910<'this, 'own>(a0: &'this (ntvit::report::Report), a1: ntvit_lexicon::export::table::Format, a2: impl std::io::Write) -> ntvit::Result<()> { <ntvit::report::Report>::write_suspects(a0, a1, a2) }
fn use_911<'this, 'own>(a0: &'this (ntvit::report::Report), a1: impl std::convert::AsRef<std::path::Path>) -> ntvit::Result<()> { <ntvit::report::Report>::save_suspects(a0, a1) }
fn use_912<'this, 'own>(a0: &'_ mut (ntvit::list::WordList)) -> ntvit::Result<ntvit::report::Report> { <ntvit::report::Report>::of(a0) }
fn use_913<'this, 'own>(a0: &'this (ntvit::report::Report)) -> impl std::iter::ExactSizeIterator<Item = ntvit::report::Class> { <ntvit::report::Report>::classes(a0) }
fn use_914<'this, 'own>(a0: &'this (ntvit::report::Report)) -> usize { <ntvit::report::Report>::dismissed(a0) }
fn use_915<'this, 'own>(a0: &'this (ntvit::report::Report)) -> &'this ([ntvit::report::UnusedMarks]) { <ntvit::report::Report>::unused_marks(a0) }
fn use_916<'this, 'own>(a0: &'this (ntvit::report::Report)) -> std::string::String { <ntvit::report::Report>::page(a0) }
fn use_917<'this, 'own>(a0: &'this (ntvit::report::Report), a1: impl std::convert::AsRef<std::path::Path>) -> ntvit::Result<()> { <ntvit::report::Report>::save_page(a0, a1) }
fn use_918<'own, >(a: ntvit::report::Report) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn use_919<>(a: &ntvit::text::Lemmatizer<>) { match a { ntvit::text::Lemmatizer { .. } => {  } } }
fn use_920<'this, 'own>(a0: &'_ (ntvit::dictionary::Dictionary)) -> ntvit::Result<ntvit::text::Lemmatizer> { <ntvit::text::Lemmatizer>::new(a0) }
fn use_921<'this, 'own>(a0: &'this (ntvit::text::Lemmatizer), a1: &'_ (str)) -> ntvit::Result<std::vec::Vec<ntvit::text::Token>> { <ntvit::text::Lemmatizer>::lemmatize(a0, a1) }
fn use_922<'this, 'own>(a0: &'this (ntvit::text::Lemmatizer), a1: &'_ ([impl std::convert::AsRef<str>])) -> ntvit::Result<std::vec::Vec<ntvit::text::Token>> { <ntvit::text::Lemmatizer>::lemmatize_tokens(a0, a1) }
fn use_923<'this, 'own>(a0: &'this (ntvit::text::Lemmatizer), a1: &'_ ([(impl std::convert::AsRef<str>,impl std::convert::AsRef<str>,)])) -> ntvit::Result<std::vec::Vec<ntvit::text::Token>> { <ntvit::text::Lemmatizer>::lemmatize_tagged(a0, a1) }
fn use_924<'this, 'own>(a0: &'this (ntvit::text::Lemmatizer)) -> ntvit::text::Stream { <ntvit::text::Lemmatizer>::stream(a0) }
fn use_925<'own, >(a: ntvit::text::Lemmatizer) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn use_926<>(a: &ntvit::text::Token<>) { match a { ntvit::text::Token { text: ftext, lemma: flemma, source: fsource, range: frange, .. } => { let _: &std::string::String = ftext; let _: &std::string::String = flemma; let _: &std::option::Option<ntvit::dictionary::Source> = fsource; let _: &std::ops::Range<usize> = frange; } } }
fn use_927<'own, >(a: ntvit::text::Token) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_928<>(a: &ntvit::text::Coverage<>) { match a { ntvit::text::Coverage { tokens: ftokens, exact: fexact, case: fcase, marks: fmarks, guessed: fguessed, unchanged: funchanged, .. } => { let _: &u64 = ftokens; let _: &u64 = fexact; let _: &u64 = fcase; let _: &u64 = fmarks; let _: &u64 = fguessed; let _: &u64 = funchanged; } } }
fn use_929<'this, 'own>(a0: &'this (ntvit::text::Coverage)) -> u64 { <ntvit::text::Coverage>::words(a0) }
fn use_930<'this, 'own>(a0: &'this (ntvit::text::Coverage)) -> u64 { <ntvit::text::Coverage>::known(a0) }
fn use_931<'own, >(a: ntvit::text::Coverage) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_932<>(a: &ntvit::text::Format<>) { match a { ntvit::text::Format::Tsv { .. } => {} ntvit::text::Format::Text { .. } => {} ntvit::text::Format::Jsonl { .. } => {} ntvit::text::Format::Conllu { .. } => {} _ => {} } }
fn use_933<>() { let _: &'_ ([ntvit::text::Format]) = <ntvit::text::Format>::ALL; }
fn use_934<'this, 'own>(a0: ntvit::text::Format) -> &'static (str) { <ntvit::text::Format>::name(a0) }
fn use_935<'own, >(a: ntvit::text::Format) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_936<>(a: &ntvit::text::Layout<>) { match a { ntvit::text::Layout::Text { .. } => {} ntvit::text::Layout::Tokens { .. } => {} ntvit::text::Layout::Conllu { .. } => {} _ => {} } }
fn use_937<'own, >(a: ntvit::text::Layout) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_938<>(a: &ntvit::text::MissingWord<>) { match a { ntvit::text::MissingWord { form: fform, lemma: flemma, count: fcount, example: fexample, .. } => { let _: &std::string::String = fform; let _: &std::string::String = flemma; let _: &u64 = fcount; let _: &std::string::String = fexample; } } }
fn use_939<'own, >(a: ntvit::text::MissingWord) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_940<>(a: &ntvit::text::MissingWords<>) { match a { ntvit::text::MissingWords { words: fwords, is_complete: fis_complete, .. } => { let _: &std::vec::Vec<ntvit::text::MissingWord> = fwords; let _: &bool = fis_complete; } } }
fn use_941<'this, 'own>(a0: &'this (ntvit::text::MissingWords), a1: impl std::convert::AsRef<std::path::Path>) -> ntvit::Result<()> { <ntvit::text::MissingWords>::save(a0, a1) }
fn use_942<'this, 'own>(a0: &'this (ntvit::text::MissingWords), a1: ntvit_lexicon::export::table::Format, a2: impl std::io::Write) -> ntvit::Result<()> { <ntvit::text::MissingWords>::write(a0, a1, a2) }
fn use_943<'own, >(a: ntvit::text::MissingWords) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn use_944<>(a: &ntvit::text::NotConllu<>) { match a { ntvit::text::NotConllu::Columns { 0: f0 } => { let _: &usize = f0; } ntvit::text::NotConllu::Id { .. } => {} ntvit::text::NotConllu::Form { .. } => {} ntvit::text::NotConllu::Order { .. } => {} _ => {} } }
fn use_945<'own, >(a: ntvit::text::NotConllu) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn use_946<>(a: &ntvit::text::Stream<>) { match a { ntvit::text::Stream { .. } => {  } } }
fn use_947<'this, 'own>(a0: ntvit::text::Stream, a1: impl std::convert::Into<std::option::Option<ntvit::text::Layout>>) -> ntvit::text::Stream { <ntvit::text::Stream>::layout(a0, a1) }
fn use_948<'this, 'own>(a0: ntvit::text::Stream, a1: impl std::convert::Into<std::option::Option<ntvit::text::Format>>) -> ntvit::text::Stream { <ntvit::text::Stream>::format(a0, a1) }
fn use_949<'this, 'own>(a0: ntvit::text::Stream, a1: impl std::convert::Into<std::option::Option<ntvit_lexicon::files::Encoding>>) -> ntvit::text::Stream { <ntvit::text::Stream>::encoding(a0, a1) }
fn use_950<'this, 'own>(a0: ntvit::text::Stream, a1: bool) -> ntvit::text::Stream { <ntvit::text::Stream>::utf8(a0, a1) }
fn use_951<'this, 'own>(a0: ntvit::text::Stream, a1: bool) -> ntvit::text::Stream { <ntvit::text::Stream>::collect_missing(a0, a1) }
fn use_952<'this, 'own>(a0: ntvit::text::Stream, a1: &'_ (ntvit::Progress)) -> ntvit::text::Stream { <ntvit::text::Stream>::progress(a0, a1) }
fn use_953<'this, 'own>(a0: &'this mut (ntvit::text::Stream), a1: impl std::iter::IntoIterator<Item = impl std::convert::AsRef<std::path::Path>>, a2: impl std::convert::AsRef<std::path::Path>) -> ntvit::Result<()> { <ntvit::text::Stream>::save(a0, a1, a2) }
fn use_954<'this, 'own>(a0: &'this mut (ntvit::text::Stream), a1: impl std::iter::IntoIterator<Item = impl std::convert::AsRef<std::path::Path>>, a2: impl std::convert::AsRef<std::path::Path>, a3: impl std::convert::AsRef<std::path::Path>) -> ntvit::Result<()> { <ntvit::text::Stream>::save_with_missing(a0, a1, a2, a3) }
fn use_955<'this, 'own>(a0: &'this mut (ntvit::text::Stream), a1: impl std::convert::AsRef<std::path::Path>, a2: impl std::io::Write + std::marker::Send) -> ntvit::Result<()> { <ntvit::text::Stream>::lemmatize_path(a0, a1, a2) }
fn use_956<'this, 'own>(a0: &'this mut (ntvit::text::Stream), a1: impl std::io::Read + std::marker::Send + 'static, a2: impl std::io::Write + std::marker::Send) -> ntvit::Result<()> { <ntvit::text::Stream>::lemmatize_reader(a0, a1, a2) }
fn use_957<'this, 'own>(a0: &'this (ntvit::text::Stream)) -> ntvit::text::Coverage { <ntvit::text::Stream>::coverage(a0) }
fn use_958<'this, 'own>(a0: &'this (ntvit::text::Stream)) -> std::option::Option<ntvit::text::MissingWords> { <ntvit::text::Stream>::missing_words(a0) }
fn use_959<'this, 'own>(a0: &'this (ntvit::text::Stream)) -> impl std::iter::Iterator<Item = (&'this (str),&'this (ntvit_lexicon::files::GuessedEncoding),)> { <ntvit::text::Stream>::guessed_encodings(a0) }
fn use_960<'own, >(a: ntvit::text::Stream) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn use_961<>(a: &ntvit::text::Unencodable<>) { match a { ntvit::text::Unencodable::Character { 0: f0, 1: f1 } => { let _: &char = f0; let _: &ntvit_lexicon::files::Encoding = f1; } ntvit::text::Unencodable::FoundLate { 0: f0 } => { let _: &ntvit_lexicon::files::Encoding = f0; } _ => {} } }
fn use_962<'own, >(a: ntvit::text::Unencodable) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn use_963() { use ntvit::Aligner; }
fn use_964() { use ntvit::Alignment; }
fn use_965() { use ntvit::align; }
fn use_966<>(a: &ntvit::BuildNote<>) { match a { ntvit::BuildNote::LemmasAreNotForms { share: fshare, example: fexample, .. } => { let _: &f32 = fshare; let _: &std::string::String = fexample; } ntvit::BuildNote::Respelled { words: fwords, share: fshare, example: fexample, normalization: fnormalization, .. } => { let _: &u64 = fwords; let _: &f32 = fshare; let _: &std::string::String = fexample; let _: &ntvit_text::Normalization = fnormalization; } ntvit::BuildNote::NotKept { file: ffile, lost: flost, .. } => { let _: &std::string::String = ffile; let _: &std::vec::Vec<std::string::String> = flost; } _ => {} } }
fn use_967<'this, 'own>(a0: &'this (ntvit::BuildNote)) -> bool { <ntvit::BuildNote>::is_warning(a0) }
fn use_968<'own, >(a: ntvit::BuildNote) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::fmt::Display { a }
fn use_969<>(a: &ntvit::Builder<>) { match a { ntvit::Builder { .. } => {  } } }
fn use_970<'this, 'own>() -> ntvit::Builder { <ntvit::Builder>::new() }
fn use_971<'this, 'own>(a0: ntvit::Builder, a1: ntvit::alignment::Aligner) -> ntvit::Builder { <ntvit::Builder>::aligner(a0, a1) }
fn use_972<'this, 'own>(a0: ntvit::Builder, a1: bool) -> ntvit::Builder { <ntvit::Builder>::smallest(a0, a1) }
fn use_973<'this, 'own>(a0: ntvit::Builder, a1: bool) -> ntvit::Builder { <ntvit::Builder>::fastest(a0, a1) }
fn use_974<'this, 'own>(a0: ntvit::Builder, a1: bool) -> ntvit::Builder { <ntvit::Builder>::with_lemmas(a0, a1) }
fn use_975<'this, 'own>(a0: ntvit::Builder, a1: bool) -> ntvit::Builder { <ntvit::Builder>::count_repeats(a0, a1) }
fn use_976<'this, 'own>(a0: ntvit::Builder, a1: bool) -> ntvit::Builder { <ntvit::Builder>::guesser(a0, a1) }
fn use_977<'this, 'own>(a0: ntvit::Builder, a1: bool) -> ntvit::Builder { <ntvit::Builder>::generator(a0, a1) }
fn use_978<'this, 'own>(a0: &'this (ntvit::Builder), a1: &'_ mut (ntvit::list::WordList)) -> ntvit::Result<ntvit::dictionary::Dictionary> { <ntvit::Builder>::build(a0, a1) }
fn use_979<'own, >(a: ntvit::Builder) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn use_980<'this, 'own>(a0: impl std::convert::AsRef<std::path::Path>) -> ntvit::Result<ntvit::dictionary::Dictionary> { ntvit::build(a0) }
fn use_981() { use ntvit::Answer; }
fn use_982() { use ntvit::Dictionary; }
fn use_983() { use ntvit::Query; }
fn use_984() { use ntvit::Source; }
fn use_985<>(a: &ntvit::Entry<>) { match a { ntvit::Entry { inflected: finflected, lemma: flemma, tags: ftags, count: fcount, .. } => { let _: &std::string::String = finflected; let _: &std::string::String = flemma; let _: &std::vec::Vec<std::string::String> = ftags; let _: &std::option::Option<u64> = fcount; } } }
fn use_986<'this, 'own>(a0: impl std::convert::Into<std::string::String>, a1: impl std::convert::Into<std::string::String>) -> ntvit::Entry { <ntvit::Entry>::new(a0, a1) }
fn use_987<'this, 'own>(a0: ntvit::Entry, a1: impl std::iter::IntoIterator<Item = impl std::convert::Into<std::string::String>>) -> ntvit::Entry { <ntvit::Entry>::with_tags(a0, a1) }
fn use_988<'this, 'own>(a0: ntvit::Entry, a1: u64) -> ntvit::Entry { <ntvit::Entry>::with_count(a0, a1) }
fn use_989<'own, >(a: ntvit::Entry) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash { a }
fn use_990<>(a: &ntvit::Error<>) { match a { ntvit::Error { .. } => {  } } }
fn use_991<'this, 'own>(a0: &'this (ntvit::Error)) -> ntvit::ErrorKind { <ntvit::Error>::kind(a0) }
fn use_992<'this, 'own>(a0: &'this (ntvit::Error)) -> std::option::Option<&'this (str)> { <ntvit::Error>::file(a0) }
fn use_993<'this, 'own>(a0: &'this (ntvit::Error)) -> std::option::Option<u64> { <ntvit::Error>::line(a0) }
fn use_994<'this, 'own, T: std::error::Error + 'static>(a0: &'this (ntvit::Error)) -> std::option::Option<&'this (T)> { <ntvit::Error>::cause(a0) }
fn use_995<'own, >(a: ntvit::Error) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::fmt::Display + std::fmt::Debug + std::error::Error + std::convert::From<std::io::Error> + std::convert::From<ntvit_text::notation::NotationError> + std::convert::From<ntvit_lexicon::dictionary::DictionaryError> { a }
fn use_996<>(a: &ntvit::ErrorKind<>) { match a { ntvit::ErrorKind::Io { .. } => {} ntvit::ErrorKind::Data { .. } => {} ntvit::ErrorKind::Settings { .. } => {} ntvit::ErrorKind::Cancelled { .. } => {} _ => {} } }
fn use_997<'own, >(a: ntvit::ErrorKind) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn use_998() { use ntvit::Result; }
fn use_999() { use ntvit::WordList; }
fn use_1000() { use ntvit::Machine; }
fn use_1001() { use ntvit::Normalization; }
fn use_1002() { use ntvit::Segmentation; }
fn use_1003() { use ntvit::Spelling; }
fn use_1004() { use ntvit::Paradigm; }
fn use_1005<>(a: &ntvit::Progress<>) { match a { ntvit::Progress { .. } => {  } } }
fn use_1006<'this, 'own>() -> ntvit::Progress { <ntvit::Progress>::new() }
fn use_1007<'this, 'own>(a0: &'this (ntvit::Progress)) -> &'static (str) { <ntvit::Progress>::stage(a0) }
fn use_1008<'this, 'own>(a0: &'this (ntvit::Progress)) -> std::option::Option<f32> { <ntvit::Progress>::fraction(a0) }
fn use_1009<'this, 'own>(a0: &'this (ntvit::Progress)) { <ntvit::Progress>::cancel(a0) }
fn use_1010<'own, >(a: ntvit::Progress) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn use_1011() { use ntvit::Report; }
fn use_1012() { use ntvit::Lemmatizer; }
fn use_1013() { use ntvit_wordlist::files::AtomicFile; }
fn use_1014() { use ntvit_wordlist::files::Encoding; }
fn use_1015() { use ntvit_wordlist::files::GuessedEncoding; }
fn use_1016() { use ntvit_wordlist::files::UnknownEncoding; }
fn use_1017() { use ntvit_wordlist::files::ReadError; }
fn use_1018() { use ntvit_wordlist::files::ReadErrorKind; }
fn use_1019() { use ntvit_wordlist::files::Input; }
fn use_1020() { use ntvit_wordlist::files::Line; }
fn use_1021() { use ntvit_wordlist::files::LineBlock; }
fn use_1022() { use ntvit_wordlist::files::LineReader; }
fn use_1023() { use ntvit_wordlist::files::Lines; }
fn use_1024() { use ntvit_wordlist::files::read_to_string; }
fn use_1025() { use ntvit_wordlist::files::Job; }
fn use_1026() { use ntvit_wordlist::files::map_in_order; }
fn use_1027() { use ntvit_wordlist::files::trim_padding; }
fn use_1028() { use ntvit_wordlist::list::Columns; }
fn use_1029() { use ntvit_wordlist::list::ColumnsError; }
fn use_1030() { use ntvit_wordlist::list::Role; }
fn use_1031() { use ntvit_wordlist::list::Roles; }
fn use_1032() { use ntvit_wordlist::list::ColumnContent; }
fn use_1033() { use ntvit_wordlist::list::Layout; }
fn use_1034() { use ntvit_wordlist::list::RowNote; }
fn use_1035() { use ntvit_wordlist::list::Options; }
fn use_1036() { use ntvit_wordlist::list::List; }
fn use_1037() { use ntvit_wordlist::list::BadRow; }
fn use_1038() { use ntvit_wordlist::list::Batch; }
fn use_1039() { use ntvit_wordlist::list::Fault; }
fn use_1040() { use ntvit_wordlist::list::Row; }
fn use_1041() { use ntvit_wordlist::list::Tags; }
fn use_1042() { use ntvit_wordlist::list::Sample; }
fn use_1043() { use ntvit_wordlist::list::Selection; }
fn use_1044() { use ntvit_wordlist::list::Converted; }
fn use_1045() { use ntvit_wordlist::list::Format; }
fn use_1046() { use ntvit_wordlist::list::Listed; }
fn use_1047() { use ntvit_wordlist::list::Summary; }
fn use_1048() { use ntvit_wordlist::list::Syntax; }
fn use_1049() { use ntvit_wordlist::list::UnknownSyntax; }
fn use_1050() { use ntvit_wordlist::list::Warning; }
fn use_1051() { use ntvit_wordlist::list::WarningKind; }
fn use_1052() { use ntvit_wordlist::table::Format; }
fn use_1053() { use ntvit_wordlist::table::Value; }
fn use_1054() { use ntvit_wordlist::table::Table; }
fn use_1055() { use ntvit_wordlist::table::Rows; }
fn use_1056() { use ntvit_wordlist::table::TableWriter; }
