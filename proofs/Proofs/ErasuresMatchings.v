(** Matchings in a pattern of zeros, and the ranks that matrices with those zeros can have. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Distance Superregular Erasures.
From Certify.Proofs Require Import Common Distance.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Matchings.
Variables (F : fieldType) (r N : nat) (M : 'M[F]_(r, N)).
Implicit Types (P Q : {set 'I_r * 'I_N}) (S : {set 'I_N}).

Variant matching_spec P : Prop := MatchingSpec of
  (forall i j, (i, j) \in P -> M i j != 0) &
  (forall i j j', (i, j) \in P -> (i, j') \in P -> j = j') &
  (forall i i' j, (i, j) \in P -> (i', j) \in P -> i = i').

Lemma matchingP P : reflect (matching_spec P) (matching M P).
Proof.
apply: (iffP forall_inP) => [all|[nonzero by_row by_column] [i j] ij].
  split=> [i j /all/andP[] //|i j j'|i i' j] /all/andP[_ /forall_inP apart] /apart /=.
    by rewrite eqxx => /eqP/esym/eqP.
  by rewrite eqxx => /eqP/eqP.
rewrite /= nonzero //=; apply/forall_inP => -[i' j'] /= ij'; apply/eqP; apply/eqP/eqP => same.
  by rewrite -same in ij'; apply: by_row ij ij'.
by rewrite -same in ij'; apply: by_column ij ij'.
Qed.

Lemma matched_rowsP P i : reflect (exists j, (i, j) \in P) (i \in matched_rows P).
Proof. by apply: (iffP imsetP) => [[[i' j] ? ->]|[j ?]]; [exists j | exists (i, j)]. Qed.

Lemma matched_columnsP P j : reflect (exists i, (i, j) \in P) (j \in matched_columns P).
Proof. by apply: (iffP imsetP) => [[[i j'] ? ->]|[i ?]]; [exists i | exists (i, j)]. Qed.

Lemma matching_row_inj P : matching M P -> {in P &, injective fst}.
Proof.
by case/matchingP=> _ by_row _ [i j] [i' j'] + + /= ii; rewrite -ii => /by_row/[apply]->.
Qed.

Lemma matching_column_inj P : matching M P -> {in P &, injective snd}.
Proof.
by case/matchingP=> _ _ by_column [i j] [i' j'] + + /= jj; rewrite -jj => /by_column/[apply]->.
Qed.

Lemma card_matched_rows P : matching M P -> #|matched_rows P| = #|P|.
Proof. by move/matching_row_inj/card_in_imset. Qed.

Lemma card_matched_columns P : matching M P -> #|matched_columns P| = #|P|.
Proof. by move/matching_column_inj/card_in_imset. Qed.

Lemma allowed_subset S (part : {set 'I_N}) :
  allowed_by_checks M S -> part \subset S -> allowed_by_checks M part.
Proof.
case/existsP=> P /andP[/forall_inP mP /eqP<-] /subsetP sub.
apply/existsP; exists [set e in P | e.2 \in part]; apply/andP; split.
  apply/forall_inP => e /setIdP[/mP/andP[-> /forall_inP apart] _].
  by apply/forall_inP => e' /setIdP[/apart].
apply/eqP/setP => j; apply/matched_columnsP/idP => [[i /setIdP[]] //|j_in].
by have /sub/matched_columnsP[i ij] := j_in; exists i; rewrite inE ij.
Qed.

(** ** A matching is a list of entries (f t, g t) *)

Definition entries s (f : 'I_s -> 'I_r) (g : 'I_s -> 'I_N) := [set (f t, g t) | t : 'I_s].

Lemma entries_matching s (f : 'I_s -> 'I_r) g :
  injective f -> injective g -> (forall t, M (f t) (g t) != 0) -> matching M (entries f g).
Proof.
move=> f_inj g_inj nonzero; apply/forall_inP => _ /imsetP[t _ ->]; rewrite nonzero /=.
by apply/forall_inP => _ /imsetP[u _ ->]; rewrite /= (inj_eq f_inj) (inj_eq g_inj).
Qed.

Lemma matching_entries P : matching M P -> exists (f : 'I_#|P| -> 'I_r) g,
  [/\ injective f, injective g, forall t, (f t, g t) \in P & P = entries f g].
Proof.
move=> mP; exists (fun t => (enum_val t).1), (fun t => (enum_val t).2); split.
- by move=> t u /(matching_row_inj mP (enum_valP t) (enum_valP u))/enum_val_inj.
- by move=> t u /(matching_column_inj mP (enum_valP t) (enum_valP u))/enum_val_inj.
- by move=> t; rewrite -surjective_pairing enum_valP.
apply/setP => e; apply/idP/imsetP => [eP|[t _ ->]]; last by rewrite -surjective_pairing enum_valP.
by exists (enum_rank_in eP e); rewrite // enum_rankK_in -?surjective_pairing.
Qed.

Lemma columns_of_entries s (f : 'I_s -> 'I_r) g :
  matched_columns (entries f g) = [set g t | t : 'I_s].
Proof. by rewrite /matched_columns -imset_comp. Qed.

(** ** A matching grows to a largest one, and keeps its columns *)

(** Put the entry (i, j), whose column is free, in place of whatever Q has in row i. *)
Lemma exchange_entry Q i j : matching M Q -> M i j != 0 -> j \notin matched_columns Q ->
  let Q' := (i, j) |: [set e in Q | e.1 != i] in matching M Q' /\ (#|Q| <= #|Q'|)%N.
Proof.
move=> mQ Mij free Q'; have /matchingP[nonzero by_row by_column] := mQ.
have unused i' : (i', j) \in Q = false.
  by apply: contraNF free => ?; apply/matched_columnsP; exists i'.
have mQ' : matching M Q'.
  apply/matchingP; split=> [a b|a b b'|a a' b]; rewrite !inE /=.
  - by case/predU1P=> [[-> ->]|/andP[/nonzero]].
  - rewrite !xpair_eqE; case: (a == i); rewrite /= ?andbF ?orbF ?andbT; last exact: by_row.
    by move=> /eqP-> /eqP->.
  - rewrite !xpair_eqE; have [->|_] := eqVneq b j.
      by rewrite !unused !andbT !orbF => /eqP-> /eqP->.
    by rewrite !andbF => /andP[ab _] /andP[ab' _]; apply: by_column ab ab'.
split=> //; rewrite -!card_matched_rows //; apply/subset_leq_card/subsetP => a /matched_rowsP[b ab].
apply/matched_rowsP; have [->|ai] := eqVneq a i; first by exists j; rewrite setU11.
by exists b; rewrite !inE ab ai orbT.
Qed.

(** Of the largest matchings, take one that shares most entries with P. If it missed a column of
    P, an exchange would make it share one more. *)
Lemma grow_matching P : matching M P -> exists Q,
  [/\ matching M Q, #|Q| = largest_matching M & matched_columns P \subset matched_columns Q].
Proof.
move=> mP; have /matchingP[nonzero by_row _] := mP.
pose largest Q := matching M Q && (#|Q| == largest_matching M).
have [Q0 largest0] : exists Q, largest Q.
  rewrite /largest /largest_matching (bigmax_eq_arg P) //.
  by case: arg_maxnP => // Q mQ _; exists Q; rewrite mQ /=.
have [Q /andP[mQ /eqP size] best] := arg_maxnP (fun Q => #|P :&: Q|) largest0.
exists Q; split=> //; apply/subsetP => j /matched_columnsP[i ij]; apply: contraT => free.
have [] := exchange_entry mQ (nonzero _ _ ij) free; set Q' := _ |: _ => mQ' larger.
have /best : largest Q' by rewrite /largest mQ' eqn_leq leq_bigmax_cond // -size.
have out : (i, j) \notin Q by apply: contra free => ?; apply/matched_columnsP; exists i.
rewrite /= leqNgt proper_card //; apply/properP; split; last first.
  by exists (i, j); rewrite !inE ij ?eqxx.
apply/subsetP => -[a b] /setIP[abP abQ]; rewrite !inE abP abQ /=.
have [ai|] := eqVneq a i; rewrite ?orbT // ai in abP *.
by rewrite (by_row _ _ _ abP ij) eqxx.
Qed.
End Matchings.

(** ** What works has a matching: a non-zero term of a determinant *)

Lemma full_rank_transversal (F : fieldType) r s (A : 'M[F]_(r, s)) :
  row_full A -> exists2 f : 'I_s -> 'I_r, injective f & forall t, A (f t) t != 0.
Proof.
move=> full; have := fullrowsub_unit full; rewrite unitmxE unitfE -det_tr => /nonzero_term[pi term].
exists (fullrankfun full \o pi); first exact: inj_comp (@fullrankfun_inj _ _ _ _ _) perm_inj.
by move=> t; have := term t; rewrite !mxE.
Qed.

Section Necessary.
Variables (F E : fieldType) (r N : nat) (M : 'M[F]_(r, N)) (M' : 'M[E]_(r, N)) (S : {set 'I_N}).
Hypothesis zeros : same_zeros M M'.

Lemma independent_allowed : independent M' S -> allowed_by_checks M S.
Proof.
case/full_rank_transversal=> f f_inj nonzero; apply/existsP; exists (entries f enum_val).
rewrite entries_matching //=; last by move=> t; have := nonzero t; rewrite mxE zeros.
  rewrite columns_of_entries; apply/eqP/setP => j; rewrite -[RHS]codom_enum_val.
  by apply/imsetP/codomP => -[t]; exists t.
exact: enum_val_inj.
Qed.

Lemma gives_back_allowed : gives_back M' S -> allowed_by_generator M S.
Proof.
rewrite /gives_back -mxrank_tr => /full_rank_transversal[g g_inj nonzero].
apply/existsP; exists (entries id (enum_val \o g)); apply/and3P; split.
- apply: entries_matching => // [|t]; first exact: inj_comp (@enum_val_inj _ _) g_inj.
  by have := nonzero t; rewrite !mxE zeros.
- by rewrite /matched_rows -imset_comp -subTset; apply/subsetP => i _; apply/imsetP; exists i.
- by rewrite columns_of_entries; apply/subsetP => _ /imsetP[t _ ->]; apply: enum_valP.
Qed.
End Necessary.

(** ** A matching gives a matrix of its rank *)

Section Sufficient.
Variables (E : fieldType) (z : E).
Hypotheses (z_neq0 : z != 0) (z_neq1 : z != 1).

(** Choose the diagonal from the last entry up. The determinant is a * (the smaller one) + c in
    the new entry a, so it is not zero at both a = 1 and a = z. *)
Lemma good_diagonal s (A : 'M[E]_s) : exists2 d : 'I_s -> E,
  forall t, d t != 0 & \det (\matrix_(t, u) if t == u then d t else A t u) != 0.
Proof.
elim: s A => [|s IH] A; first by exists (fun=> 1) => *; rewrite ?det_mx00 oner_neq0.
have [d d_neq0] := IH (row' ord0 (col' ord0 A)); set smaller := \det _ => smaller_neq0.
pose diagonal a (t : 'I_s.+1) := oapp d a (unlift ord0 t).
pose B a := \matrix_(t, u) if t == u then diagonal a t else A t u.
pose c := \sum_(u < s) A ord0 (lift ord0 u) * cofactor (B 1) ord0 (lift ord0 u).
have affine a : \det (B a) = a * smaller + c.
  rewrite (expand_det_row _ ord0) big_ord_recl; congr (_ * _ + _).
  - by rewrite mxE eqxx /diagonal unlift_none.
  - rewrite /cofactor mul1r; congr (\det _); apply/matrixP => t u.
    by rewrite !mxE (inj_eq lift_inj) /diagonal liftK.
  - apply: eq_bigr => u _; rewrite mxE; congr (_ * (_ * \det _)).
    by apply/matrixP => t v; rewrite !mxE /diagonal liftK.
suff [a a_neq0 good] : exists2 a, a != 0 & \det (B a) != 0.
  by exists (diagonal a) => // t; rewrite /diagonal; case: unlift => /=.
have [at1|] := eqVneq (\det (B 1)) 0; last by exists 1; rewrite ?oner_neq0.
by exists z; rewrite // -at1 !affine (inj_eq (addIr c)) (inj_eq (mulIf smaller_neq0)).
Qed.

Lemma mxrank_mxsub r N r' N' (f : 'I_r' -> 'I_r) (g : 'I_N' -> 'I_N) (A : 'M[E]_(r, N)) :
  (\rank (mxsub f g A) <= \rank A)%N.
Proof.
rewrite mxsubrc; apply: leq_trans (mxrankS (rowsub_sub _ _)) _.
by rewrite -[A in colsub _ A]mulmx1 -mulmx_colsub mxrankM_maxl.
Qed.

Variables (F : fieldType) (r N : nat) (M : 'M[F]_(r, N)).

(** The entries of the matching come from [good_diagonal], and the other non-zero ones are 1. *)
Lemma matching_rank P (S : {set 'I_N}) : matching M P -> matched_columns P \subset S ->
  exists2 M' : 'M[E]_(r, N), same_zeros M M' & (#|P| <= \rank (columns M' S))%N.
Proof.
move=> mP /subsetP inside; have [f [g [f_inj g_inj inP _]]] := matching_entries mP.
have /matchingP[nonzero _ _] := mP.
pose ones : 'M[E]_(r, N) := \matrix_(i, j) if M i j == 0 then 0 else 1.
have [d d_neq0] := good_diagonal (mxsub f g ones); set B := \matrix_(t, u) _ => invertible.
pose M' := \matrix_(i, j) if [pick t | (f t == i) && (g t == j)] is Some t then d t else ones i j.
exists M' => [i j|].
  rewrite !mxE; case: pickP => [t /andP[/eqP<- /eqP<-]|_].
    by rewrite (negbTE (d_neq0 t)) (negbTE (nonzero _ _ (inP t))).
  by case: ifP; rewrite ?eqxx ?oner_eq0.
have gS t : g t \in S by apply/inside/matched_columnsP; exists (f t).
apply: leq_trans (mxrank_mxsub f (fun t => enum_rank_in (gS t) (g t)) _).
suff -> : mxsub f (fun t => enum_rank_in (gS t) (g t)) (columns M' S) = B.
  by rewrite mxrank_unit // unitmxE unitfE.
apply/matrixP => t u; rewrite !mxE enum_rankK_in //; case: pickP => [v|/(_ t)].
  by case/andP=> /eqP/f_inj-> /eqP/g_inj->; rewrite eqxx.
by rewrite eqxx (inj_eq g_inj) /= => ->.
Qed.

Lemma allowed_independent S : allowed_by_checks M S ->
  exists2 M' : 'M[E]_(r, N), same_zeros M M' & independent M' S.
Proof.
case/existsP=> P /andP[mP /eqP<-]; have [M' zeros rank] := matching_rank mP (subxx _).
exists M'; rewrite // /independent eqn_leq rank_leq_col.
by rewrite [X in (X <= _)%N](card_matched_columns mP).
Qed.

Lemma allowed_gives_back S : allowed_by_generator M S ->
  exists2 M' : 'M[E]_(r, N), same_zeros M M' & gives_back M' S.
Proof.
case/existsP=> P /and3P[mP /eqP all_rows /(matching_rank mP)[M' zeros]].
rewrite -(card_matched_rows mP) all_rows cardsT card_ord => rank.
by exists M'; rewrite // /gives_back eqn_leq rank_leq_row.
Qed.
End Sufficient.
